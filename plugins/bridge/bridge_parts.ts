import { clampf, type Transform3D, Vector3 } from "pozzo";
import { beam, noise } from "./batch";
import type Bridge from "./bridge";

/** A mistyped length must not freeze the editor. */
const MAX_PLANKS = 600;
const PLANKS_PER_HANGER = 2;
const SAMPLES = 64;

/** Boxes across the deck, a little uneven. */
export function planksOf(bridge: Bridge): Transform3D[] {
  const joints = jointsOf(bridge, bridge.plankSpacing).map((part) => bridge.deckAt(part));
  return joints.slice(1).map((to, index) => {
    const shift = bridge.side.mul((noise(index + 0.5) - 0.5) * 0.08).add(Vector3.UP.mul(0.04));
    const [start, end] = [0.06, 0.94].map((part) => joints[index].lerp(to, part).add(shift));
    return beam(start, end, bridge.side, bridge.width + 0.1, 0.05);
  });
}

/** Rods at the four corners, which reach into the ground. */
export function postsOf(bridge: Bridge): Transform3D[] {
  const [foot, top] = [Vector3.UP.mul(-0.4), Vector3.UP.mul(bridge.ropeHeight + 0.15)];
  return edgesOf(bridge)
    .flatMap((edge) => [edge, bridge.end.add(edge)])
    .map((corner) => beam(corner.add(foot), corner.add(top), bridge.side, 0.16));
}

/** Rods for each side: a rope under the planks, a hand rope, and the hangers between them. */
export function ropesOf(bridge: Bridge): Transform3D[] {
  const { side, ropeHeight } = bridge;
  const joints = jointsOf(bridge, bridge.plankSpacing * PLANKS_PER_HANGER, MAX_PLANKS / PLANKS_PER_HANGER);
  const rope = (points: Vector3[]) =>
    points.slice(1).map((to, index) => beam(points[index], to, side, 0.045));
  return edgesOf(bridge).flatMap((edge) => {
    const low = joints.map((part) => bridge.deckAt(part).add(edge));
    const high = joints.map((part, index) =>
      low[index].add(Vector3.UP.mul(ropeHeight * (1 - part * (1 - part)))),
    );
    const hangers = low.map((point, index) => beam(point, high[index], side, 0.022)).slice(1, -1);
    return [...rope(low), ...rope(high), ...hangers];
  });
}

function edgesOf({ side, width }: Bridge): Vector3[] {
  return [side.mul(width / 2), side.mul(-width / 2)];
}

/** The parts of the way, from 0 to 1, that cut the deck into equal pieces of about `spacing`. */
function jointsOf(bridge: Bridge, spacing: number, most = MAX_PLANKS): number[] {
  const lengths = [0];
  for (let at = 0; at < SAMPLES; at++)
    lengths.push(lengths[at] + bridge.deckAt(at / SAMPLES).distanceTo(bridge.deckAt((at + 1) / SAMPLES)));
  const count = clampf(Math.round(lengths[SAMPLES] / spacing), 1, most);
  return Array.from({ length: count + 1 }, (_, index) => {
    const length = lengths[SAMPLES] * (index / count);
    const at = Math.max(lengths.findIndex((it) => it >= length) - 1, 0);
    return (at + (length - lengths[at]) / (lengths[at + 1] - lengths[at])) / SAMPLES;
  });
}
