import { type int, Node, randiRange, tool } from "pozzo";

@tool
export default class Dice extends Node {
  roll(): int {
    return randiRange(1, 6);
  }
}
