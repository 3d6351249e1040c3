import fs from "node:fs";
import { expect, test } from "vitest";
import { TEMPLATES } from "./templates";

test("the project list offers each template of pozzo new", () => {
  expect(TEMPLATES.map(({ folder }) => folder).sort()).toEqual(fs.readdirSync("public/samples").sort());
});
