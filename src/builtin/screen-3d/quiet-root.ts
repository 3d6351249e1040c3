import { createRoot, type ReconcilerRoot } from "@react-three/fiber";
import { getConsoleFunction, setConsoleFunction } from "three";

/** React Three Fiber's root makes a `THREE.Clock`, whose deprecation notice no user of the editor can act on. */
export function createQuietRoot(canvas: HTMLCanvasElement): ReconcilerRoot<HTMLCanvasElement> {
  const before = getConsoleFunction();
  setConsoleFunction((type, message, ...more) => {
    if (!message.startsWith("THREE.Clock:")) console[type](message, ...more);
  });
  try {
    return createRoot(canvas);
  } finally {
    setConsoleFunction(before);
  }
}
