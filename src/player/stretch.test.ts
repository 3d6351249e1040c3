import { expect, test } from "vitest";
import { Vector2 } from "../variant";
import { fitWindow } from "./stretch";

test.each([
  [{ mode: "disabled" }, [1000, 250, 1, 1]],
  [{ aspect: "keep" }, [200, 100, 2.5, 2.5]],
  [{ aspect: "ignore" }, [200, 100, 5, 2.5]],
  [{ aspect: "expand" }, [400, 100, 2.5, 2.5]],
  [{ aspect: "keep_height" }, [400, 100, 2.5, 2.5]],
  [{ aspect: "keep_width" }, [200, 100, 2.5, 2.5]],
  [{ isInteger: true }, [200, 100, 2, 2]],
  [{ factor: 2 }, [100, 50, 5, 5]],
])("a game of 200×100 in a window of 1000×250, with %o", (settings, expected) => {
  const usual = {
    base: new Vector2(200, 100),
    mode: "canvas_items",
    aspect: "keep",
    factor: 1,
    isInteger: false,
  };
  const { size, scale } = fitWindow(new Vector2(1000, 250), { ...usual, ...settings });
  expect([size.x, size.y, scale.x, scale.y]).toEqual(expected);
});
