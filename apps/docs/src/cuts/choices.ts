/** The box of every example, as it stands in the form. */
export const SIDES = { left: "-2", right: "2", bottom: "-2", top: "2" };

export const PRESETS = [
  {
    name: "Three planes and a bowl",
    objective: "max(x + 2y, 1 - 3x + y, x - 2y - 3) + (x - 1)^2/2",
    constraint: "",
  },
  {
    name: "Narrow valley",
    objective: "(x + y - 0.6)^2 + 30(x - 2y + 1.3)^2",
    constraint: "",
  },
  {
    name: "Least absolute deviation",
    objective: "|y - x + 1.4| + |y + 0.3| + |y + x - 0.2| + |y + 2x - 1.9|",
    constraint: "",
  },
  {
    name: "Smallest circle around three points",
    objective: "max(hypot(x + 1, y - 1.5), hypot(x - 1.8, y - 1.2), hypot(x - 1, y + 1))",
    constraint: "",
  },
  {
    name: "Nearest point of a disc",
    objective: "|x + 1.2| + 2|y - 1.4|",
    constraint: "hypot(x - 0.8, y + 0.6) <= 0.9",
  },
  {
    name: "Sharing a budget",
    objective: "-ln(x) - 2ln(y)",
    constraint: "0 <= x <= 1, x + y <= 2",
  },
  {
    name: "Nothing is feasible",
    objective: "x + y",
    constraint: "hypot(x - 1, y - 0.8) <= 0.85, hypot(x + 0.4, y + 0.2) <= 0.85",
  },
  {
    name: "Ripples (not convex)",
    objective: "sin(3x + 1) + cos(4y - 1) + (x^2 + y^2)/4",
    constraint: "",
  },
];

export const METHODS = [
  "volumetric",
  "proximal",
  "keep-all",
  "weighted-analytic",
  "determinant",
] as const;
