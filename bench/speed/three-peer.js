import path from "node:path";
import { root } from "../../scripts/checkout.js";
import { median } from "../figures.js";
import { clockOf, newPage, timeOrbit } from "../session.js";

const PAGE = `<body style="margin: 0"><script type="module">
import * as THREE from "./three.module.js";
const renderer = new THREE.WebGLRenderer({ antialias: true });
// About the size of the editor's view.
renderer.setSize(700, 400);
document.body.append(renderer.domElement);
const camera = new THREE.PerspectiveCamera(70, 700 / 400, 0.1, 4000);
const text = await (await fetch("scene.json")).text();
let scene, angle = 0;
function draw() {
  camera.position.set(110 + 200 * Math.cos(angle), 150, 110 + 200 * Math.sin(angle));
  camera.lookAt(110, 0, 110);
  renderer.render(scene, camera);
}
addEventListener("pointermove", ({ buttons }) => buttons && requestAnimationFrame(() => draw((angle += 0.01))));
window.openScene = () => {
  scene = new THREE.ObjectLoader().parse(JSON.parse(text));
  scene.add(new THREE.DirectionalLight(), new THREE.AmbientLight());
  draw();
  return new Promise((drawn) => requestAnimationFrame(() => setTimeout(drawn)));
};
</script>`;

/** A plain three.js page's main-thread milliseconds to `open` a scene, and for a frame of an `orbit`. */
export async function measureThree(browser, json) {
  const page = await newPage(browser);
  try {
    // Every request is answered here, so nothing is served.
    await page.route("**/*", (route) => {
      const name = path.basename(route.request().url());
      if (name.startsWith("three."))
        return route.fulfill({ path: path.join(root, "node_modules/three/build", name) });
      return route.fulfill(name === "scene.json" ? { body: json } : { body: PAGE, contentType: "text/html" });
    });
    await page.goto("http://three.invalid/index.html");
    await page.waitForFunction(() => window.openScene);
    const timed = await clockOf(page);
    const times = [];
    for (let round = 0; round < 6; round++)
      times.push(await timed(() => page.evaluate(() => window.openScene())));
    // The first also compiles shaders.
    return { open: median(times.slice(1)), orbit: await timeOrbit(page, timed) };
  } finally {
    await page.close();
  }
}
