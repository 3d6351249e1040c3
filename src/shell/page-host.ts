import { addStyle } from "../backends/dom/add-style";
import * as react from "react";
import * as reactDom from "react-dom";
import * as reactDomClient from "react-dom/client";
import * as jsxRuntime from "react/jsx-runtime";
import * as three from "three";
import { pendingViewWork } from "../backends/pending-work";
import type { ProjectConnection } from "../backends/storage/project-connection";
import { WorkerCompiler } from "../backends/worker-compiler";
import * as pozzoEditor from "../editor/api";
import type { EditorHost } from "../editor/editor-host";
import * as pozzo from "../scripting/api";
import { confirm } from "../ui";
import { confirmConversion } from "./conversion-question";
import { settlePage } from "./leave-page";
import { pickSavePath } from "./shared/save-dialog";

/** A tool script that moves something keeps a frame pending for ever, so waiting for the views must end by itself. */
const MAX_SETTLING_ROUNDS = 4;

/** The browser, as the editor's host. */
export function pageHost({ store, secret, openSettingsFolder, registry }: ProjectConnection): EditorHost {
  return {
    compiler: new WorkerCompiler(store, secret),
    libraries: {
      pozzo,
      "pozzo/editor": pozzoEditor,
      react,
      "react/jsx-runtime": jsxRuntime,
      "react-dom": reactDom,
      "react-dom/client": reactDomClient,
      three,
    },
    window,
    document,
    addStyle,
    prompts: {
      confirmConversion,
      chooseScenePath: (suggested) => pickSavePath("Save Scene As", suggested),
      confirmOverwrite: async (path) =>
        !!(await confirm({
          title: "The file changed on disk",
          message: `Another program changed ${path} after you opened it. Saving replaces that change with your version.`,
          choices: [{ id: "overwrite", label: "Save My Version", variant: "danger" }],
        })),
    },
    hasWindow: true,
    openSettingsFolder,
    registry,
    restart: () => void settlePage().then(() => location.reload()),
    requestFrame(callback) {
      const id = requestAnimationFrame(callback);
      return () => cancelAnimationFrame(id);
    },
    async viewsSettled() {
      for (let round = 0; round < MAX_SETTLING_ROUNDS; round++) {
        await afterNextFrame();
        const pending = pendingViewWork();
        if (!pending.length) return;
        await Promise.all(pending);
      }
    },
  };
}

/** A hidden tab gets no frames. */
function afterNextFrame(): Promise<void> {
  return new Promise((resolve) => {
    if (document.hidden) setTimeout(resolve);
    else requestAnimationFrame(() => setTimeout(resolve));
  });
}
