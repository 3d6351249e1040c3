import { VERTEX_SIZE } from "../../scene/2d/figure";
import type { Rect2 } from "../../variant";
import type { Batch, Batches } from "./batches";
import type { Picture } from "./pictures";

const VERTEX_SHADER = `#version 300 es
uniform vec4 area;
layout(location = 0) in vec4 placeAndUv;
layout(location = 1) in vec4 color;
centroid out vec2 uv;
centroid out vec4 tint;
void main() {
  uv = placeAndUv.zw;
  tint = color;
  gl_Position = vec4(((placeAndUv.xy - area.xy) / area.zw * 2.0 - 1.0) * vec2(1, -1), 0, 1);
}`;

const FRAGMENT_SHADER = `#version 300 es
precision highp float;
uniform sampler2D picture;
centroid in vec2 uv;
centroid in vec4 tint;
out vec4 result;
void main() {
  vec4 color = texture(picture, uv) * vec4(tint.rgb, 1);
  result = vec4(min(color.rgb, color.a), color.a) * clamp(tint.a, 0.0, 1.0);
}`;

/** The GPU forgets a picture that has not been drawn for this many frames. Painted text changes often, so it goes soon. */
const KEPT_FRAMES = { bitmap: 600, canvas: 30 };

interface Upload {
  readonly texture: WebGLTexture;
  sampling?: string;
  hasMipmaps?: boolean;
  frame: number;
}

/** Draws batches with a WebGL context. All colours are premultiplied. */
export class BatchRenderer {
  readonly #gl: WebGL2RenderingContext;
  readonly #area: WebGLUniformLocation | null;
  readonly #uploads = new Map<Picture | undefined, Upload>();
  #frame = 0;

  constructor(gl: WebGL2RenderingContext) {
    this.#gl = gl;
    const program = gl.createProgram();
    for (const [kind, source] of [
      [gl.VERTEX_SHADER, VERTEX_SHADER],
      [gl.FRAGMENT_SHADER, FRAGMENT_SHADER],
    ] as const) {
      const shader = gl.createShader(kind)!;
      gl.shaderSource(shader, source);
      gl.compileShader(shader);
      gl.attachShader(program, shader);
    }
    gl.linkProgram(program);
    gl.useProgram(program);
    this.#area = gl.getUniformLocation(program, "area");
    gl.bindBuffer(gl.ARRAY_BUFFER, gl.createBuffer());
    gl.bindBuffer(gl.ELEMENT_ARRAY_BUFFER, gl.createBuffer());
    for (const location of [0, 1]) {
      gl.enableVertexAttribArray(location);
      gl.vertexAttribPointer(location, 4, gl.FLOAT, false, VERTEX_SIZE * 4, location * 16);
    }
    gl.enable(gl.BLEND);
    gl.enable(gl.SCISSOR_TEST);
    gl.blendFunc(gl.ONE, gl.ONE_MINUS_SRC_ALPHA);
    gl.pixelStorei(gl.UNPACK_PREMULTIPLY_ALPHA_WEBGL, true);
  }

  /** Draws each run onto a clear canvas that shows `area` of the viewport, and calls `drawn` after it. */
  draw(batches: Batches, area: Rect2, drawn: (run: number) => void): void {
    const gl = this.#gl;
    this.#frame++;
    gl.viewport(0, 0, gl.drawingBufferWidth, gl.drawingBufferHeight);
    gl.uniform4fv(this.#area, area.toArray());
    gl.bufferData(gl.ARRAY_BUFFER, batches.vertices.subarray(0, batches.vertexEnd), gl.STREAM_DRAW);
    gl.bufferData(gl.ELEMENT_ARRAY_BUFFER, batches.indices.subarray(0, batches.indexEnd), gl.STREAM_DRAW);
    batches.runs.forEach((run, at) => {
      let clip = this.#clip(area, area);
      gl.clear(gl.COLOR_BUFFER_BIT);
      for (const batch of run) {
        if ((batch.clip ?? area) !== clip) clip = this.#clip(batch.clip ?? area, area);
        this.#bind(batch);
        gl.drawElements(gl.TRIANGLES, batch.end - batch.start, gl.UNSIGNED_INT, batch.start * 4);
      }
      drawn(at);
    });
    for (const [picture, { texture, frame }] of this.#uploads) {
      if (this.#frame - frame < KEPT_FRAMES[picture instanceof OffscreenCanvas ? "canvas" : "bitmap"])
        continue;
      gl.deleteTexture(texture);
      this.#uploads.delete(picture);
    }
  }

  #clip(clip: Rect2, area: Rect2): Rect2 {
    const gl = this.#gl;
    const [scaleX, scaleY] = [gl.drawingBufferWidth / area.size.x, gl.drawingBufferHeight / area.size.y];
    const { position, end, size } = clip.intersection(area);
    gl.scissor(
      Math.round((position.x - area.position.x) * scaleX),
      Math.round((area.end.y - end.y) * scaleY),
      Math.round(size.x * scaleX),
      Math.round(size.y * scaleY),
    );
    return clip;
  }

  #bind({ picture, filter, repeat }: Batch): void {
    const gl = this.#gl;
    const known = this.#uploads.get(picture);
    const upload = known ?? { texture: gl.createTexture(), frame: 0 };
    upload.frame = this.#frame;
    gl.bindTexture(gl.TEXTURE_2D, upload.texture);
    if (!known) {
      this.#uploads.set(picture, upload);
      const pixels = picture ?? new ImageData(new Uint8ClampedArray(4).fill(255), 1);
      gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGBA, gl.RGBA, gl.UNSIGNED_BYTE, pixels);
    }
    const sampling = `${filter} ${repeat}`;
    if (upload.sampling === sampling) return;
    upload.sampling = sampling;
    const [isNearest, usesMipmaps] = [filter % 2 === 1, filter > 2];
    if (usesMipmaps && !upload.hasMipmaps) gl.generateMipmap(gl.TEXTURE_2D);
    upload.hasMipmaps ||= usesMipmaps;
    const near = isNearest ? gl.NEAREST : gl.LINEAR;
    const far = isNearest ? gl.NEAREST_MIPMAP_LINEAR : gl.LINEAR_MIPMAP_LINEAR;
    const wrap = [gl.REPEAT, gl.MIRRORED_REPEAT][repeat - 2] ?? gl.CLAMP_TO_EDGE;
    gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MAG_FILTER, near);
    gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MIN_FILTER, usesMipmaps ? far : near);
    gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_WRAP_S, wrap);
    gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_WRAP_T, wrap);
  }
}
