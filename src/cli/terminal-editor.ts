import * as react from "react";
import * as reactDom from "react-dom";
import * as jsxRuntime from "react/jsx-runtime";
import * as three from "three";
import { reportFault } from "../core/owner";
import { Editor } from "../editor/editor";
import { headlessHost } from "../editor/headless-host";
import { formatEntry } from "../editor/output";
import { openProject } from "../project/project";
import { DiskStore } from "./disk/disk-store";
import { BUNDLED_PLUGINS_DIR } from "./installation";
import { userConfigDir } from "./user-config";

/** What scripts can import besides Pozzo. */
export const SCRIPT_LIBRARIES = { react, "react/jsx-runtime": jsxRuntime, "react-dom": reactDom, three };

/** An editor with no window, whose Output is the terminal. It is not started yet. */
export async function openTerminalEditor(projectDir: string): Promise<Editor> {
  const store = new DiskStore({
    projectDir,
    pluginsDir: BUNDLED_PLUGINS_DIR,
    configDir: userConfigDir(),
  });
  const project = await openProject(store);
  const editor = new Editor(project, headlessHost(SCRIPT_LIBRARIES));
  editor.output.changed.add((entry) => {
    if (entry?.level === "info") console.log(entry.text);
    else if (entry) console.error(`${entry.level}: ${formatEntry(entry)}`);
  });
  process.on("unhandledRejection", (reason) => reportFault(reason));
  return editor;
}
