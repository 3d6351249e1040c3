export { ProgressBar } from "./progress-bar";
export { Range } from "./range";
export { HScrollBar, ScrollBar, VScrollBar } from "./scroll-bar";
export { HSlider, Slider, VSlider } from "./slider";
export { SpinBox } from "./spin-box";
