import { expect, test } from "pozzo/test";
import type PrintButton from "./print_button";

test("a PrintButton prints its message as often as it is told to", async (editor) => {
  const button = await editor.add<PrintButton>("PrintButton");
  await editor.edit(() => Object.assign(button, { message: "Hello", times: 2 }));
  await editor.press(button);
  expect(editor.output()).toEqual(["Hello", "Hello"]);
});

test("with the plugin off, the type is gone and its nodes keep their values", async (editor) => {
  const button = await editor.add<PrintButton>("PrintButton");
  await editor.edit(() => (button.message = "Kept"));
  await editor.disable();
  await expect(editor.add("PrintButton")).rejects.toThrow('offers no "PrintButton"');
  expect(await editor.save()).toContain('message = "Kept"');
});
