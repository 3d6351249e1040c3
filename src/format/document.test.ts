import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { Color, Transform3D, Vector2, Vector2i, Vector3 } from "../variant";
import { TYPE_FLOAT, TYPE_INT, TYPE_PACKED_VECTOR2_ARRAY, TYPE_STRING } from "../variant/variant-type";
import { ConfigText } from "./config-text";
import { readDocument } from "./document";
import { valueOf } from "./literal";
import { printSection } from "./patch";
import { FileError } from "./problem";
import { readResourceText } from "./resource-text";
import { MATH_TYPES, PACKED_ELEMENTS, sameValue } from "./value-types";
import { writeValue } from "./write-value";

const literal = (text) => readDocument({ path: "a.cfg", text: `a=${text}` }).sections[0].entries[0].value;
const ROOT = '[gd_scene format=3]\n\n[node name="Root" type="Node"]\n';
const ODD = `\ufeff; note\r\n[gd_scene  format=3 ]\r\n\r\n[node name="A]" type="Node" groups=["x"]] ; why\r\na   =  1.50 ; so\r\n"b c" = {\r\n&"k": [1, 2.0,],\r\n}\r\n\r\n`;

describe("values", () => {
  it.each([
    ["-inf", -Infinity],
    ["inf_neg", -Infinity],
    ["2e-05", 0.00002],
    ["9007199254740993", 9007199254740993n],
    ['"a\\"b\\u00e9\r\nc"', 'a"bé\nc'],
    ['NodePath("../A")', "../A"],
    ["Vector2i(1, -2)", new Vector2i(1, -2)],
    [
      "Transform3D(1, 0, 0, 0, 1, 0, 0, 0, 1, 4, 5, 6)",
      Transform3D.IDENTITY.translated(new Vector3(4, 5, 6)),
    ],
    ['PackedByteArray("AAH/")', [0, 1, 255]],
    ["PackedColorArray(1, 0, 0, 1)", [new Color(1, 0, 0)]],
    ['Dictionary[int, String]({2: "key"})', new Map([[2, "key"]])],
  ])("read %s", (text, value) => expect(valueOf(literal(text))).toEqual(value));

  it("are written as Godot writes them", () => {
    expect(writeValue(9, { type: TYPE_FLOAT })).toBe("9.0");
    expect(writeValue(0.00001)).toBe("1e-05");
    expect(writeValue(new Vector3(0.1 + 0.2, -0, 1 / 3))).toBe("Vector3(0.3, 0, 0.33333334)");
    expect(writeValue([new Vector2(1, 2)], { type: TYPE_PACKED_VECTOR2_ARRAY })).toBe(
      "PackedVector2Array(1, 2)",
    );
    expect(writeValue([1], { elementTypes: ["float"] })).toBe("Array[float]([1.0])");
  });

  it("keep the type and spelling of the elements that did not change", () => {
    const previous = literal('[7, 1.0, &"a", NodePath("b"), 2.50]');
    expect(writeValue([1, "a", "b", 2.5], { previous })).toBe('[1.0, &"a", NodePath("b"), 2.50]');
    expect(writeValue([7, 3, "z", "b", 2.5, 4], { previous })).toBe('[7, 3.0, &"z", NodePath("b"), 2.50, 4]');
  });

  it("read back equal to what was written", () => {
    const single = fc.float({ noNaN: true }).map((number) => Math.round(number % 1000) / 8);
    const mathOf = ({ size, whole, valueClass }) =>
      fc
        .array(whole ? fc.integer() : single, { minLength: size, maxLength: size })
        .map((parts) => valueClass.fromArray(parts));
    const math = fc.oneof(...[...MATH_TYPES.values()].map(mathOf));
    const { value } = fc.letrec((tie) => ({
      value: fc.oneof(
        { maxDepth: 3 },
        fc.oneof(fc.constant(null), fc.boolean(), fc.double(), fc.string({ unit: "binary" }), fc.integer()),
        fc.oneof(
          fc.bigInt({ min: 2n ** 53n, max: 2n ** 63n - 1n }),
          fc.bigInt({ min: -(2n ** 63n), max: -(2n ** 53n) }),
        ),
        fc.oneof(fc.maxSafeInteger(), fc.string({ unit: fc.constantFrom(..."\"\\\r\n\t;#[]=u'\0\uFEFF") })),
        math,
        fc.array(tie("value"), { maxLength: 4 }),
        fc.array(fc.tuple(fc.string(), tie("value")), { maxLength: 4 }).map((pairs) => new Map(pairs)),
      ),
    }));
    const lineEnd = fc.constantFrom("\n", "\r\n");
    // The text that a value replaces guides its spelling, and must not change what it means.
    const survives = (it, before, lineEnd) =>
      [undefined, literal(writeValue(before))].every((previous) =>
        sameValue(valueOf(literal(writeValue(it, { previous }, { lineEnd }))), it),
      );
    fc.assert(fc.property(value, value, lineEnd, survives), { seed: 1, numRuns: 1000 });

    const items = new Map([
      [TYPE_INT, fc.nat(255)],
      [TYPE_FLOAT, single],
      [TYPE_STRING, fc.string({ unit: "binary" })],
    ]);
    for (const [type, element] of PACKED_ELEMENTS) {
      const lists = fc.array(items.get(element) ?? mathOf(MATH_TYPES.get(element)));
      const holds = (list, before) =>
        sameValue(
          valueOf(literal(writeValue(list, { type, previous: literal(writeValue(before, { type })) }))),
          list,
        );
      fc.assert(fc.property(lists, lists, holds), { seed: 1, numRuns: 30 });
    }
  });
});

describe("a document", () => {
  it("joins to exactly its text", () => {
    const { sections, trailer } = readDocument({ path: "a.tscn", text: ODD });
    const style = { lineEnd: "\n", equals: "=" };
    expect(sections.map((it) => it.lead + printSection(it, {}, style)).join("") + trailer).toBe(ODD);
  });

  it.each([
    [`${ROOT}<<<<<<< HEAD\na = 1\n`, /:4:1: A merge conflict/],
    [`${ROOT}a = SubResource("lost")\n`, /:4:5: .*"lost"/],
    [`${ROOT}a = ${"[".repeat(9999)}`, /:4:\d+: .*nested/],
    [`${ROOT}a = Vector3(1, 2)\n`, /:4:5: A Vector3 takes 3 numbers/],
    [`${ROOT}a = "open\nb = "x"\n`, /:4:5: .*closing quote/],
    [`${ROOT}a =\nb = 1\n`, /:4:4: "a" has no value/],
    [`${ROOT}\n[node name="B" type="Node"]\n`, /:5:1: .*only one root/],
    ["", /:1:1: The file is empty/],
  ])("names the place and cause of fault %#", (text, message) => {
    expect(() => readResourceText({ path: "a.tscn", text })).toThrow(message);
  });

  it("gives a located error, or none, however it is mangled", () => {
    const mangled = fc.tuple(fc.nat(ODD.length), fc.nat(6), fc.string({ maxLength: 3 }));
    const outcome = ([at, cut, put]) => {
      try {
        return !!readResourceText({ path: "a.tscn", text: ODD.slice(0, at) + put + ODD.slice(at + cut) });
      } catch (error) {
        return error instanceof FileError;
      }
    };
    fc.assert(fc.property(mangled, outcome), { seed: 2, numRuns: 1000 });
  });
});

describe("a config file", () => {
  const text =
    '; header\n\nconfig_version=5\n\n[application]\n\nconfig/name="A" ; mine\n\n[rendering]\n\nx=1.0\n';
  const config = new ConfigText({ path: "project.godot", text });

  it("changes one line for one value", () => {
    expect(config.with("application", "config/name", "B").document.text).toBe(text.replace('"A"', '"B"'));
    expect(config.with("rendering", "x", 2).document.text).toBe(text.replace("1.0", "2.0"));
  });

  it("gives back any key that was set, and the same text once it is removed", () => {
    const holds = (section, key, value) => {
      const changed = config.with(section, key, value);
      expect(changed.get(section, key)).toBe(value);
      expect(changed.withKeyRenamed(section, key, "other").get(section, "other")).toBe(value);
      expect(changed.with(section, key, null).document.text).toBe(text);
    };
    const keys = fc.string({ minLength: 2, unit: "binary-ascii" });
    fc.assert(fc.property(fc.constantFrom("application", "display", "z"), keys, fc.string(), holds), {
      seed: 5,
    });
  });

  it("puts a new section in alphabetical order", () => {
    expect(config.with("display", "w", 3).document.text).toBe(
      text.replace("[rendering]", "[display]\n\nw=3\n\n[rendering]"),
    );
  });

  it("takes what people type into a plugin.cfg", () => {
    const typed = new ConfigText({
      path: "plugin.cfg",
      text: "# hi\n[plugin]\nname='It' # x\nversion=1.0.2\n",
    });
    expect([typed.get("plugin", "name"), typed.get("plugin", "version")]).toEqual(["It", "1.0.2"]);
  });
});
