import { Component, type ReactNode, Suspense } from "react";
import { flushSync } from "react-dom";
import { createRoot } from "react-dom/client";
import { reportFault } from "../../core/owner";
import { codeOwnerOf } from "../../core/user-code";
import { messageOf } from "../../format/problem";
import { contentFitOf, MADE_AT, type ReactControl, SET_CONTENT_SIZE } from "../../scene/gui/react-control";
import { Vector2 } from "../../variant";
import { trackViewWork } from "../pending-work";
import { createElement, type Painting } from "./painter";

interface BoundaryState {
  content: ReactNode;
  message: string | null;
}

/** Shows an error in place of the content that threw it, until the content is replaced. */
class Boundary extends Component<{ content: ReactNode }, BoundaryState> {
  state: BoundaryState = { content: null, message: null };

  static getDerivedStateFromProps({ content }: { content: ReactNode }, state: BoundaryState) {
    return Object.is(content, state.content) ? null : { content, message: null };
  }

  static getDerivedStateFromError(error: unknown) {
    return { message: messageOf(error) };
  }

  render() {
    if (this.state.message === null) return <Suspense>{this.props.content}</Suspense>;
    return (
      <div className="pz-control-fault" role="alert">
        <span>This panel could not be shown: {this.state.message}</span>
        <button type="button" onClick={() => this.setState({ message: null })}>
          Try Again
        </button>
      </div>
    );
  }
}

/** Renders a control's element in a React root of its own, and tells the control how large that is. */
export function paintReactControl(control: ReactControl): Painting {
  const element = createElement("div", "pz-control-react");
  const report = (error: unknown, { componentStack = "" }: { componentStack?: string }): void =>
    reportFault(withFrames(error, `${componentStack}\n${control[MADE_AT]}`), codeOwnerOf(control));
  const root = createRoot(element, { onCaughtError: report, onUncaughtError: report });
  const content = watchContent(control, element);
  let rendered: ReactNode = null;
  return {
    element,
    update() {
      if (!Object.is(rendered, control.element)) {
        rendered = control.element;
        flushSync(() => root.render(<Boundary content={rendered} />));
      }
      content.refresh();
    },
    dispose() {
      content.stop();
      // React cannot unmount one root while it commits another, as it does when a host goes.
      trackViewWork(Promise.resolve().then(() => root.unmount()));
    },
  };
}

/** An error that React itself throws has no script in its stack, so it is given other frames that have. */
function withFrames(thrown: unknown, frames: string): Error {
  const error = thrown instanceof Error ? thrown : new Error(messageOf(thrown));
  if (!error.stack?.includes("pozzo-script:")) Reflect.set(error, "stack", `${error.stack}${frames}`);
  return error;
}

/** Keeps a control's content size up to date, for as long as its layout depends on it. */
function watchContent(control: ReactControl, box: HTMLElement): { refresh(): void; stop(): void } {
  let isWatching = false;
  let isStopped = false;
  const measure = (): void => {
    if (isWatching && box.getClientRects().length) control[SET_CONTENT_SIZE](contentSizeOf(control, box));
  };
  // Resizing what is observed from inside its callback is an error, so that waits for the next task.
  const sizes = new ResizeObserver(() =>
    trackViewWork(new Promise((done) => setTimeout(done)).then(measure)),
  );
  const observeSizes = (): void => {
    sizes.disconnect();
    for (const observed of [box, ...box.children]) sizes.observe(observed);
  };
  const mutations = new MutationObserver((records) => {
    if (records.some(({ target, type }) => target === box && type === "childList")) observeSizes();
    if (records.some(({ target, type }) => target !== box || type !== "attributes")) measure();
  });
  const watch = (wanted: boolean): void => {
    if (wanted === isWatching) return;
    isWatching = wanted;
    if (wanted) {
      mutations.observe(box, { subtree: true, childList: true, characterData: true, attributes: true });
      observeSizes();
    } else {
      mutations.disconnect();
      sizes.disconnect();
    }
  };
  return {
    refresh() {
      const { width, height } = contentFitOf(control);
      watch(!isStopped && (width || height));
      measure();
    },
    stop() {
      isStopped = true;
      watch(false);
    },
  };
}

function contentSizeOf(control: ReactControl, box: HTMLElement): Vector2 {
  const fit = contentFitOf(control);
  // Computed sizes, unlike bounding rects, are not changed by a rotation or a scale above.
  const lengthWith = (side: "width" | "height", value: string): number => {
    box.style[side] = value;
    const length = Math.ceil(parseFloat(getComputedStyle(box)[side]));
    box.style[side] = "";
    return length;
  };
  box.style.overflow = "hidden";
  const width = fit.width ? lengthWith("width", fit.wraps ? "min-content" : "max-content") : 0;
  const height = fit.height ? lengthWith("height", "auto") : 0;
  box.style.overflow = "";
  return new Vector2(width, height);
}
