/** Wheel events that are closer together than this come from the same device. */
const SCROLL_PAUSE_MS = 150;

/** Gives a function that tells a trackpad's swipes from a wheel's turns. Hand it every wheel event of one element. */
export function trackpadDetector(): (event: WheelEvent) => boolean {
  let last = { isTrackpad: false, time: -Infinity };
  return (event) => {
    const goesOn = event.timeStamp - last.time < SCROLL_PAUSE_MS;
    last = { isTrackpad: goesOn ? last.isTrackpad : isFromTrackpad(event), time: event.timeStamp };
    return last.isTrackpad;
  };
}

/** No browser says which it is. A wheel turns one way, in large steps or in notches of 120. */
function isFromTrackpad(event: WheelEvent & { wheelDeltaY?: number }): boolean {
  if (event.deltaMode !== WheelEvent.DOM_DELTA_PIXEL) return false;
  return event.deltaX !== 0 || (Math.abs(event.deltaY) < 50 && (event.wheelDeltaY ?? 1) % 120 !== 0);
}
