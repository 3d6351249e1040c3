import * as THREE from "three";
import { mountCanvas } from "../src/backends/dom/mount-canvas";
import { pendingViewWork } from "../src/backends/pending-work";
import { PROCESSING } from "../src/core/node-lifecycle";
import { SceneTree } from "../src/core/scene-tree";
import { setCurrentProject } from "../src/project/current-project";
import { MemoryStore } from "../src/project/memory-store";
import { openProject } from "../src/project/project";
import { Image, ImageTexture, Node2D, Sprite2D, SubViewport } from "../src/scene";
import { Color, Vector2, Vector2i } from "../src/variant";

const [WIDTH, HEIGHT, SIDE] = [1152, 648, 8];
const xOf = (at, time) => 60 + (at % 100) * 10 + 20 * Math.cos(time + at);
const yOf = (at, time) => 60 + Math.floor(at / 100) * 10 + 20 * Math.sin(time + at);

/** Each makes its sprites, and gives what moves and draws them for one frame. */
const SWARMS = {
  async pozzo(length) {
    setCurrentProject(await openProject(new MemoryStore({ "project.godot": "config_version=5\n" })));
    const viewport = Object.assign(new SubViewport(), { size: new Vector2i(WIDTH, HEIGHT) });
    const tree = new SceneTree(viewport);
    const host = document.body.appendChild(document.createElement("div"));
    host.style.cssText = `position: fixed; inset: 0; width: ${WIDTH}px; height: ${HEIGHT}px; overflow: clip`;
    mountCanvas(viewport, host, { interactive: true });
    const image = Image.create(SIDE, SIDE, false, Image.FORMAT_RGBA8);
    image.fill(Color.ORANGE);
    const [texture, swarm] = [ImageTexture.createFromImage(image), new Node2D()];
    const sprites = Array.from({ length }, (_, at) =>
      Object.assign(new Sprite2D(), { name: `S${at}`, texture }),
    );
    for (const sprite of sprites) swarm.addChild(sprite);
    viewport.addChild(swarm);
    while (pendingViewWork().length) await Promise.all(pendingViewWork());
    return (time) => {
      sprites.forEach((sprite, at) => (sprite.position = new Vector2(xOf(at, time), yOf(at, time))));
      tree[PROCESSING].step(1 / 60);
    };
  },
  three(length) {
    const renderer = new THREE.WebGLRenderer();
    renderer.setSize(WIDTH, HEIGHT);
    document.body.append(renderer.domElement);
    const map = new THREE.DataTexture(new Uint8Array(SIDE * SIDE * 4).fill(200), SIDE, SIDE);
    map.needsUpdate = true;
    const [material, scene] = [new THREE.SpriteMaterial({ map }), new THREE.Scene()];
    const sprites = Array.from({ length }, () => new THREE.Sprite(material));
    for (const sprite of sprites) sprite.scale.set(SIDE, SIDE, 1);
    scene.add(...sprites);
    const camera = new THREE.OrthographicCamera(0, WIDTH, HEIGHT, 0, -1, 1);
    return (time) => {
      sprites.forEach((sprite, at) => sprite.position.set(xOf(at, time), yOf(at, time), 0));
      renderer.render(scene, camera);
    };
  },
};

let frame;
let time = 0;

globalThis.swarm = {
  async start(kind, count) {
    frame = await SWARMS[kind](count);
  },
  async play(frames) {
    for (; frames; frames--) {
      await new Promise(requestAnimationFrame);
      frame((time += 0.1));
    }
    await Promise.all(pendingViewWork());
  },
  /** The draw calls and the quads that reach WebGL in one frame. */
  async count() {
    const [{ prototype }, drawn] = [WebGL2RenderingContext, { calls: 0, sprites: 0 }];
    const { drawElements } = prototype;
    prototype.drawElements = function (mode, count, type, offset) {
      drawn.calls++;
      drawn.sprites += count / 6;
      drawElements.call(this, mode, count, type, offset);
    };
    await this.play(1);
    prototype.drawElements = drawElements;
    return drawn;
  },
};
