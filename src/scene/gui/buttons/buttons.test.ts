import { expect, test } from "vitest";
import { Color } from "../../../variant";
import { pressButton } from "../base-button";
import { Button } from "../button";
import { ButtonGroup, CheckBox } from ".";
import { ColorPickerButton } from "../composites";
import { openableAddress } from "./link-button";

function radios() {
  const group = new ButtonGroup();
  const heard: string[] = [];
  const buttons = ["a", "b"].map((name) => {
    const button = Object.assign(new CheckBox(), { name, buttonGroup: group });
    button.toggled.connect((isOn) => heard.push(`${name} ${isOn}`));
    return button;
  });
  group.pressed.connect(({ name }) => heard.push(`group ${name}`));
  return { group, heard, buttons };
}

test("only one button of a group is on, by click or from code", () => {
  const { group, heard, buttons } = radios();
  pressButton(buttons[0]);
  buttons[1].buttonPressed = true;
  expect(heard).toEqual(["group a", "a true", "a false", "group b", "b true"]);
  expect(group.getPressedButton()).toBe(buttons[1]);
});

test("a second click turns a group's button off only with allowUnpress", () => {
  const { group, buttons } = radios();
  pressButton(buttons[0]);
  pressButton(buttons[0]);
  expect(buttons[0].buttonPressed).toBe(true);
  group.allowUnpress = true;
  pressButton(buttons[0]);
  expect(group.getPressedButton()).toBeNull();
});

test("a button that leaves its group, or is freed, is no longer in it", () => {
  const { group, buttons } = radios();
  buttons[0].buttonGroup = null;
  buttons[1].free();
  expect(group.getButtons()).toEqual([]);
});

test("a link opens only web and mail addresses", () => {
  const allowed = ["https://example.com/a", "http://example.com/", "mailto:me@example.com"];
  const refused = ["javascript:alert(1)", " JavaScript:1", "data:text/html,x", "file:///a", "res://a", "/a"];
  expect([...allowed, ...refused].filter(openableAddress)).toEqual(allowed);
});

test("a colour button and its picker agree, and only the user's picks are told", () => {
  const button = new ColorPickerButton();
  const heard: Color[] = [];
  button.colorChanged.connect((color) => heard.push(color));
  const picker = button.getPicker();
  button.color = Color.RED;
  expect(picker.color).toEqual(Color.RED);
  picker.colorChanged.emit(Color.BLUE);
  expect([button.color, heard]).toEqual([Color.BLUE, [Color.BLUE]]);
});

test("a button that trims its text needs no room for it", () => {
  const button = Object.assign(new Button(), { text: "A long caption" });
  const whole = button.getCombinedMinimumSize().x;
  button.textOverrunBehavior = 3;
  expect([whole > 100, button.getCombinedMinimumSize().x]).toEqual([true, 20]);
});
