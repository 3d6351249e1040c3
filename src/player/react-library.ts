import * as react from "react";
import * as reactDom from "react-dom";
import * as reactDomClient from "react-dom/client";
import * as jsxRuntime from "react/jsx-runtime";
import { addReactPainters } from "../backends/dom/react-painters";

/** Lets controls be painted with React, and gives the modules that scripts may then import. */
export function startReact(): Record<string, object> {
  addReactPainters();
  return {
    react,
    "react/jsx-runtime": jsxRuntime,
    "react-dom": reactDom,
    "react-dom/client": reactDomClient,
  };
}

export * as classes from "../scene/gui/composites";
