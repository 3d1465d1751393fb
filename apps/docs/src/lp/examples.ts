export const EXAMPLES = [
  {
    name: "Workshop (two variables)",
    text: `Maximize
 profit: 30 chairs + 40 tables
Subject To
 wood:     2 chairs + 5 tables <= 200
 labour:     chairs +   tables <= 55
 varnish:  3 chairs +   tables <= 135
 showroom: - chairs + 2 tables <= 53
End
`,
  },
  {
    name: "Feed mix (MPS)",
    text: `NAME FEED
ROWS
 N cost
 E weight
 G protein
 L fibre
COLUMNS
 barley cost 21 weight 1
 barley protein 0.11 fibre 0.05
 soy cost 44 weight 1
 soy protein 0.46 fibre 0.06
 bran cost 14 weight 1
 bran protein 0.16 fibre 0.11
RHS
 limits weight 100 protein 20
 limits fibre 7
ENDATA
`,
  },
  {
    name: "Too many orders (infeasible)",
    text: `Minimize
 cost: 4 day + 6 night + 9 bought
Subject To
 orders:   day + night + bought >= 120
 machines: day + night <= 80
 storage:  day + 2 bought <= 300
Bounds
 bought <= 25
End
`,
  },
];

export const METHODS = [
  "auto",
  "hybrid",
  "volumetric",
  "analytic",
  "simplex",
  "cutting-plane",
] as const;
