import * as THREE from "three";
import { TextureSlot } from "../../../backends/three/texture-slot";
import type { BaseMaterial3D } from "../../../scene";

/** The numbers of one vertex: its place in the world, its colour in sRGB, and its step from there in pixels. */
export const STRIDE = 9;

/** How the marks of one batch are drawn. */
export interface MarkStyle {
  readonly shape: "lines" | "picture" | "dot";
  /** `faint` shows what is hidden too, but dimly. */
  readonly depth: "tested" | "faint" | "onTop";
  /** Whose texture a picture has. */
  readonly material?: BaseMaterial3D;
}

/** The size of the view in CSS pixels, which all batches share. */
export type ViewSize = THREE.IUniform<THREE.Vector2>;

const VERTEX = /* glsl */ `
uniform vec2 viewSize;
uniform vec2 shift;
attribute vec4 tint;
attribute vec2 corner;
varying vec4 vTint;
varying vec2 vCorner;
void main() {
  vTint = tint;
  vCorner = sign(corner);
  vec3 seen = (viewMatrix * vec4(position, 1.0)).xyz;
  // Nearer by its own width, so that the surface that it lies on does not cut it.
  float lift = (3.0 + 2.0 * abs(corner.x)) * 2.0 / (projectionMatrix[1][1] * viewSize.y);
  seen = isOrthographic ? seen + vec3(0.0, 0.0, lift) : seen * (1.0 - min(lift, 0.5));
  gl_Position = projectionMatrix * vec4(seen, 1.0);
  gl_Position.xy += (corner + shift) * 2.0 / viewSize * gl_Position.w;
}
`;

const FRAGMENT = /* glsl */ `
uniform sampler2D picture;
uniform float strength;
varying vec4 vTint;
varying vec2 vCorner;
void main() {
  vec4 color = vTint;
  #if defined(PICTURE)
    color *= texture2D(picture, vec2(0.5, -0.5) * vCorner + 0.5);
  #elif defined(DOT)
    float radius = length(vCorner);
    float edge = fwidth(radius) * 0.6;
    color.rgb = mix(color.rgb, vec3(1.0), smoothstep(0.56 - edge, 0.56 + edge, radius));
    color.rgb = mix(color.rgb, vec3(0.08), smoothstep(0.78 - edge, 0.78 + edge, radius));
    color.a *= 1.0 - smoothstep(0.92 - edge, 0.92 + edge, radius);
  #endif
  gl_FragColor = vec4(color.rgb, color.a * strength);
}
`;

/** WebGL's lines are one pixel of the device wide, so a selected node's are drawn again beside themselves. */
function passesOf({ shape, depth }: MarkStyle): { depthTest: boolean; strength: number; shift: number[] }[] {
  const shifts =
    shape === "lines" && depth !== "tested"
      ? [
          [-0.3, -0.3],
          [0.3, -0.3],
          [0, 0.3],
        ]
      : [[0, 0]];
  const hidden = depth === "faint" ? [{ depthTest: false, strength: 0.25, shift: [0, 0] }] : [];
  return [...hidden, ...shifts.map((shift) => ({ depthTest: depth !== "onTop", strength: 1, shift }))];
}

/** The lines or pictures of many gizmos that one call draws. */
export class MarkBatch extends THREE.Group {
  readonly #parts = new Map<object, number[]>();
  readonly #geometry = new THREE.BufferGeometry();
  readonly #materials: THREE.ShaderMaterial[];
  readonly #picture: TextureSlot;
  #buffer = new THREE.InterleavedBuffer(new Float32Array(), STRIDE);
  #isStale = false;

  constructor(
    private readonly style: MarkStyle,
    order: number,
    viewSize: ViewSize,
    onDecoded: () => void,
  ) {
    super();
    this.#picture = new TextureSlot(THREE.NoColorSpace, onDecoded);
    this.#materials = passesOf(style).map(
      ({ depthTest, strength, shift }) =>
        new THREE.ShaderMaterial({
          vertexShader: VERTEX,
          fragmentShader: FRAGMENT,
          defines: { [style.shape.toUpperCase()]: true },
          uniforms: {
            viewSize,
            picture: this.#picture,
            strength: { value: strength },
            shift: { value: shift },
          },
          transparent: true,
          depthWrite: false,
          depthTest,
        }),
    );
    for (const material of this.#materials) {
      const pass = new (style.shape === "lines" ? THREE.LineSegments : THREE.Mesh)(this.#geometry, material);
      this.add(Object.assign(pass, { frustumCulled: false }));
    }
    this.renderOrder = order;
  }

  get isEmpty(): boolean {
    return this.#parts.size === 0;
  }

  /** Replaces the vertices of one owner. Undefined removes them. */
  put(owner: object, vertices: number[] | undefined): void {
    if (vertices) this.#parts.set(owner, vertices);
    else this.#parts.delete(owner);
    this.#isStale = true;
  }

  /** Call before each frame. */
  commit(): void {
    const { material } = this.style;
    if (material) this.#picture.show(material.albedoTexture, material);
    this.visible = !material || !!this.#picture.value;
    if (!this.#isStale) return;
    this.#isStale = false;
    const parts = [...this.#parts.values()];
    const length = parts.reduce((sum, part) => sum + part.length, 0);
    if (length > this.#buffer.array.length) this.#grow(length * 2);
    parts.reduce((at, part) => (this.#buffer.array.set(part, at), at + part.length), 0);
    this.#buffer.needsUpdate = true;
    this.#geometry.setDrawRange(0, length / STRIDE);
  }

  dispose(): void {
    this.removeFromParent();
    for (const part of [this.#geometry, this.#picture, ...this.#materials]) part.dispose();
  }

  #grow(length: number): void {
    this.#geometry.dispose();
    this.#buffer = new THREE.InterleavedBuffer(new Float32Array(length), STRIDE);
    for (const [name, size, offset] of [
      ["position", 3, 0],
      ["tint", 4, 3],
      ["corner", 2, 7],
    ] as const)
      this.#geometry.setAttribute(name, new THREE.InterleavedBufferAttribute(this.#buffer, size, offset));
    // three.js would otherwise work one out, to sort by.
    this.#geometry.boundingSphere = new THREE.Sphere();
  }
}
