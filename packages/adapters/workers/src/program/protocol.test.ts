import { expect, test } from "vitest";
import { LineSorter } from "./lines.js";
import {
  parseLine,
  questionLine,
  questionText,
  readAnswer,
  readHeader,
  resultLine,
} from "./protocol.js";

const at = (...x) => Float64Array.from(x);

test("reads the numbers that JSON lacks, outside strings only", () => {
  const line = '{"a": [Infinity, -Infinity, NaN, inf, -inf, -nan, Inf], "b": "NaN \\" inf"}';
  const a = [Infinity, -Infinity, NaN, Infinity, -Infinity, NaN, Infinity];
  expect(parseLine(line)).toEqual({ a, b: 'NaN " inf' });
});

test("tells a banner in braces from an answer that was cut short", () => {
  expect(parseLine("{solver 9.1}")).toBeUndefined();
  expect(() => parseLine('{"value": 1, "subgr')).toThrow(SyntaxError);
});

test("a point goes exactly, and never as integers", () => {
  const question = questionText(at(2, -0, 0.1, 1e21, 5e-324), { threshold: -3, accuracy: 0.5 });
  expect(questionLine(question, 0, "B")).toBe(
    '{"x":[2.0,-0.0,0.1,1e+21,5e-324],"threshold":-3.0,"accuracy":0.5,"term":0,"state":"B"}\n',
  );
  expect(questionLine(questionText(at(1)))).toBe('{"x":[1.0],"threshold":null,"accuracy":0.0}\n');
});

test("packed vectors go both ways, bit for bit", () => {
  const x = at(9, -0, 0.1, Infinity).subarray(1);
  const line = questionLine(questionText(x, undefined, true));
  expect(line).toContain('{"x":{"float64":"AAAAAAAAAICamZmZmZm5PwAAAAAAAPB/"}');
  expect(parseLine(line).x).toEqual(x);
  expect(parseLine(resultLine({ cuts: [{ x }] }, true))).toEqual({ result: { cuts: [{ x }] } });
  expect(() => parseLine('{"x": {"float64": "AAAA"}}')).toThrow("no whole number of doubles");
});

test("sorts lines alike wherever the chunks end", () => {
  const bytes = Buffer.from('\ufeff{"a":"é"}\r\nlog {x}\n\n  {"b":2}\né\n{"c"');
  for (let size = 1; size <= bytes.length; size++) {
    const [objects, text] = [[], []];
    const sorter = new LineSorter(
      (line) => objects.push(JSON.parse(line)),
      (part) => text.push(part),
    );
    for (let i = 0; i < bytes.length; i += size) sorter.push(bytes.subarray(i, i + size));
    expect(objects).toEqual([{ a: "é" }, { b: 2 }]);
    expect(Buffer.concat(text).toString()).toBe("\ufefflog {x}\n\n  é\n");
    expect(sorter.take()).toBe('{"c"');
  }
});

test("null is no limit, and a matrix may be sparse", () => {
  const matrix = { rows: 1, columns: 2, starts: [0, 1], indices: [1], values: [3] };
  const linear = { matrix, lower: null, upper: [null] };
  expect(
    readHeader({ dimension: 2, bounds: { lower: [0, null] }, linear, start: null }).shape,
  ).toEqual({
    dimension: 2,
    bounds: { lower: [0, -Infinity] },
    linear: {
      matrix: { ...matrix, starts: Int32Array.of(0, 1), indices: Int32Array.of(1), values: at(3) },
      upper: [Infinity],
    },
  });
});

const header = readHeader({ dimension: 2 });

test.for([
  [{ value: Infinity, subgradient: null }, { value: Infinity }],
  [
    { value: 1, subgradient: [1, 2], cuts: [] },
    { value: 1, subgradient: at(1, 2) },
  ],
  [
    {
      ...{ value: 1, subgradient: [1, 2], constraints: { value: -1, subgradient: [0, 1] } },
      minorants: [{ value: 0, subgradient: [3, 4], primal: null }],
    },
    {
      ...{ value: 1, subgradient: at(1, 2), constraints: [{ value: -1, subgradient: at(0, 1) }] },
      minorants: [{ value: 0, subgradient: at(3, 4) }],
    },
  ],
  [{ value: null, cuts: [{ normal: [1, 0], violation: null }] }, { cuts: [{ normal: at(1, 0) }] }],
  [
    { terms: [{ value: 1, subgradient: { indices: [1], values: [5] } }] },
    { terms: [{ value: 1, subgradient: { indices: Int32Array.of(1), values: at(5) } }] },
  ],
])("reads the answer %j", ([message, answer]) => {
  expect(readAnswer(message, header)).toStrictEqual(answer);
});

test.for([
  [{ value: 1, gradient: [1, 2] }, "answer.gradient: unknown key"],
  [{ value: 1 }, "answer.subgradient: expected a list"],
  [{ value: null, subgradient: [1, 2] }, "write infinity as"],
  [{ terms: [{ value: 1, subgradient: [1, 2], error: null }] }, "error: expected a number (write"],
  [
    { value: 1, subgradient: [1, 2], minorants: [{ value: 1, subgradient: [1] }] },
    "minorants[0].sub",
  ],
  [{ value: NaN, subgradient: [1, 2] }, "got NaN"],
  [{ value: 1, subgradient: [1, null] }, "subgradient[1]: expected a number"],
  [{ value: 1, subgradient: { indices: [2], values: [1] } }, "from 0 to 1, got 2"],
  [{ cuts: [] }, "answer.value: expected a number"],
  [{ terms: 3 }, "answer.terms: expected a list"],
])("refuses the answer %j", ([message, complaint]) => {
  expect(() => readAnswer(message, header)).toThrow(complaint);
});

test("outside the domain no subgradient is needed, and a sparse one stays sparse", () => {
  const read = (line) => readAnswer(parseLine(line), readHeader({ dimension: 9 }));
  expect(read('{"value": Infinity}')).toEqual({ value: Infinity });
  const terms = `{"value": -inf, "subgradient": []}, {"value": 1, "subgradient": {"indices": [8], "values": [2]}}`;
  expect(read(`{"terms": [${terms}]}`).terms).toEqual([
    { value: -Infinity },
    { value: 1, subgradient: { indices: Int32Array.of(8), values: at(2) } },
  ]);
});
