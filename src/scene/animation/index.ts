export { Animation } from "./animation";
export { AnimationLibrary } from "./animation-library";
export { AnimationMixer } from "./animation-mixer";
export { AnimationPlayer } from "./animation-player";
