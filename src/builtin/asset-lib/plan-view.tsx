import type { ReactElement } from "react";
import type { FileChange, InstallPlan, InstallStep } from "../../editor/assets/install-plan";
import { describeOrigin } from "../../editor/assets/plugin-package";
import { Banner } from "../../ui";
import { PluginIcon } from "./pictures";

const WORDS: Record<FileChange["action"], string> = {
  add: "New",
  replace: "Replaced",
  remove: "Removed",
  keep: "Yours, kept",
};

/** What an install will do, plugin by plugin and file by file. */
export function PlanView({ plan: { steps, notes } }: { plan: InstallPlan }): ReactElement {
  return (
    <>
      {notes.map((note) => (
        <Banner key={note} kind="warning">
          {note}
        </Banner>
      ))}
      {steps.map((step) => (
        <Step
          key={step.folder}
          step={step}
          neededBy={steps.filter(({ plugin }) => plugin.dependencies.some(({ id }) => id === step.plugin.id))}
        />
      ))}
      <p>
        {steps.length
          ? "A plugin runs with the editor's rights once it is enabled, and so do the plugins that it needs. Install only what you trust."
          : "There is nothing to install."}
      </p>
    </>
  );
}

function Step({ step, neededBy }: { step: InstallStep; neededBy: readonly InstallStep[] }): ReactElement {
  const { plugin, from, folder, changes, warnings, keptAt } = step;
  const edited = changes.filter(({ losesEdits }) => losesEdits);
  const versions = from && from !== plugin.version ? `${from} → ${plugin.version}` : plugin.version;
  const fates = [...new Set(edited.map(({ action }) => WORDS[action].toLowerCase()))].join(" or ");
  const because = neededBy.length ? ` Needed by ${neededBy.map((it) => it.plugin.name).join(", ")}.` : "";
  return (
    <section className="pz-asset-step" aria-label={plugin.name}>
      <header>
        <PluginIcon files={plugin.files} />
        <h3>
          {plugin.name} <span>{[versions, plugin.license].filter(Boolean).join(" · ")}</span>
        </h3>
        <p>
          From {describeOrigin(plugin.origin)}, into {folder}.{because}
        </p>
      </header>
      {edited.length > 0 && (
        <Banner kind="warning">
          You edited {edited.length === 1 ? edited[0].path : `${edited.length} files`}, which will be {fates}.
          A copy of the folder will be kept in {keptAt}.
        </Banner>
      )}
      {warnings.map((warning) => (
        <Banner key={warning} kind="warning">
          {warning}
        </Banner>
      ))}
      <ul aria-label={`Files of ${plugin.name}`} tabIndex={0}>
        {[...edited, ...changes.filter(({ losesEdits }) => !losesEdits)].map(
          ({ path, action, losesEdits }) => (
            <li key={path} className={losesEdits ? "pz-asset-edited" : undefined}>
              <span className="pz-ellipsis">{path}</span>{" "}
              <span>{losesEdits ? `Edited, ${WORDS[action].toLowerCase()}` : WORDS[action]}</span>
            </li>
          ),
        )}
        {!changes.length && <li>No file changes.</li>}
      </ul>
    </section>
  );
}
