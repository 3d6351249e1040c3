import { expect, test } from "vitest";
import { SceneTree } from "../../core/scene-tree";
import { Vector2 } from "../../variant";
import { SubViewport } from "../viewport";
import { Button } from "./button";

test("the neighbor towards a side is the nearest straight ahead that can be used, unless one is named", () => {
  const { root } = new SceneTree(new SubViewport());
  const add = (name: string, x: number, y: number, more = {}): Button => {
    const button = Object.assign(new Button(), { name, position: new Vector2(x, y), ...more });
    button.size = new Vector2(100, 40);
    root.addChild(button);
    return button;
  };
  const play = add("Play", 0, 0);
  add("Hidden", 0, 45, { visible: false });
  add("Disabled", 0, 50, { disabled: true });
  add("Beside", 150, 5);
  add("Askew", 150, 60);
  add("Quit", 0, 120);
  const around = () => [0, 1, 2, 3].map((side) => play.findValidFocusNeighbor(side)?.name);
  expect(around()).toEqual([undefined, undefined, "Beside", "Quit"]);
  play.focusNeighborTop = "../Quit";
  expect(around()[1]).toBe("Quit");
});
