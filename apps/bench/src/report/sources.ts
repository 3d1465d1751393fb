/** Whose the test sets are, and where to get them. */
export const SOURCES = `## Data and credit

The test sets have their own owners and are not part of this repository. The last column names the GitHub repositories that they were copied from, and [the runner's README](../apps/bench/README.md) gives the layout of the folder that \`--data\` names. Without it, \`npm run bench\` runs every problem that is generated in code.

| Set | By | From |
| --- | --- | --- |
| Nonsmooth functions | C. Lemaréchal and R. Mifflin; N. Z. Shor; L. Lukšan and J. Vlček; M. Haarala, K. Miettinen and M. M. Mäkelä | \`blorgon9000/pyopus\` |
| Generalized assignment | P. C. Chu and J. E. Beasley; M. Yagiura, T. Ibaraki and F. Glover | \`fontanf/generalizedassignmentsolver\` |
| Set covering | E. Balas and A. Ho, in Beasley's OR-Library | \`pinam45/USCP_instances\` |
| TSPLIB | G. Reinelt | \`mastqe/tsplib\` |
| Regression | K. A. Brownlee (stack loss); B. Efron, T. Hastie, I. Johnstone and R. Tibshirani (diabetes); P. Cortez, A. Cerdeira, F. Almeida, T. Matos and J. Reis (wine quality); W. H. Wolberg, W. N. Street and O. L. Mangasarian (breast cancer) | in that order: \`statsmodels/statsmodels\`, \`Lakshay1505/CSCN8010-Lab-8888349\`, \`jbrownlee/Datasets\`, \`ericyang789/Cancer-Classifier\` |
| SDPLIB | B. Borchers | \`vsdp/SDPLIB\` |
| Netlib | collected by D. M. Gay, with exact optima by T. Koch; the infeasible set by J. W. Chinneck | \`coin-or-tools/Data-Netlib\`, \`ozy4dm/lp-data-netlib\`, \`coin-or-tools/Data-Infeas\` |
| Further LPs | Carolan, Hill, Kennington, Niemi and Wichmann; C. Mészáros; MIPLIB 3 by Bixby, Ceria, McZeal and Savelsbergh | \`lpoo/PCx\`, \`coin-or-tools/Data-miplib3\` |
| Larger LPs | C. Mészáros; J. Kennington; the tests of PySP (Sandia) and of Python-MIP | \`lpoo/PCx\`, \`Pyomo/pysp\`, \`coin-or/python-mip\` |
| Stochastic programs | among others, the collections of Linderoth, Shapiro and Wright, of D. Holmes (POSTS) and of S. Ahmed (SIPLIB) | \`vitaut/splib\`, \`siavashtab/readSMPS-Py\`, \`Argonne-National-Laboratory/DSP\`, \`coin-or-tools/Data-Stochastic\` |
| Format samples | HiGHS, COIN-OR, GLPK, MathOptInterface.jl, cuOpt, SCIP, QPSReader.jl and lp_solve | those projects' own examples and tests |

ConicBundle 1.a.2 is by C. Helmberg. The runner does not run it, but reads its recorded counts from the data folder. Those records, and the generated problems in \`oracle-families\`, were made for this project and have no public copy; \`results.json\` holds the counts.`;
