import { FileInput, SlidersHorizontal } from "lucide-react";
import { type ReactElement, useState } from "react";
import { labelOf } from "../../core/names";
import { PROPERTY_USAGE_EDITOR } from "../../core/property-hints";
import type { Editor } from "../../editor/editor";
import { readImportFile } from "../../editor/importing/import-file";
import type { ImportOptions } from "../../editor/importing/importer";
import { FileError } from "../../format/problem";
import { sameValue } from "../../format/value-types";
import { fileNameOf } from "../../project/paths";
import { attempt } from "../../shell/shared/attempt";
import { SettingField } from "../../shell/shared/setting-field";
import { useListeners } from "../../shell/shared/use-changes";
import { Banner, Button, EmptyState, FileIcon, FormRow, MenuButton, Select } from "../../ui";
import "./import-dock.css";

/** What the user has chosen and not yet imported with. It names the importer, so as not to keep its code alive. */
interface Draft {
  readonly importerName: string;
  readonly options?: ImportOptions;
}

/** The importer and options of the file that is selected in the FileSystem dock. */
export function ImportDock({ editor }: { editor: Editor }): ReactElement {
  const { fileSelection, imports, points, project } = editor;
  useListeners(fileSelection.changed);
  useListeners(points.importers.changed);
  useListeners(project.files.changed);
  useListeners(imports.changed);
  const [path, another] = fileSelection.paths;
  if (path && !another && imports.importersFor(path).length) {
    // Choices are dropped when the file's own change.
    return <FileImport key={`${path} ${project.files.text(`${path}.import`)}`} editor={editor} path={path} />;
  }
  const endings = new Set(
    points.importers.items.flatMap(({ extensions }) => extensions.map((it) => `.${it}`)),
  );
  return (
    <EmptyState icon={FileInput}>
      Select one {[...endings].join(" or ")} file in the FileSystem dock to choose how it is imported.
    </EmptyState>
  );
}

function FileImport({ editor, path }: { editor: Editor; path: string }): ReactElement {
  const { imports, project } = editor;
  const [draft, setDraft] = useState<Draft>();
  const importers = imports.importersFor(path);
  let saved: Draft | undefined;
  try {
    saved = readImportFile(project.files, path);
  } catch (error) {
    if (!(error instanceof FileError)) throw error;
    return <Banner kind="error">{error.message} Mend that file, or delete it.</Banner>;
  }
  const chosen = draft ?? saved ?? { importerName: importers[0].name };
  const importer = importers.find(({ name }) => name === chosen.importerName);
  if (!importer) {
    return (
      <EmptyState icon={FileInput}>
        This file belongs to the importer "{chosen.importerName}", which is not here. Switch its plugin on, or
        delete {fileNameOf(path)}.import to use another.
      </EmptyState>
    );
  }
  const importerName = importer.name;
  const options = importer.optionsFor(path, chosen.options);
  const isEdited =
    !!draft &&
    (importerName !== saved?.importerName || !sameValue(options, importer.optionsFor(path, saved.options)));
  const shown = importer
    .describeOptions(path)
    .filter(
      ({ name, usage = PROPERTY_USAGE_EDITOR }) =>
        usage & PROPERTY_USAGE_EDITOR && importer.shows(path, name, options),
    );
  const presets = (): { label: string; onSelect(): void }[] =>
    (importer.presets.length ? importer.presets : ["Default"]).map((label, at) => ({
      label,
      onSelect: () => setDraft({ importerName, options: importer.optionsFor(path, undefined, at) }),
    }));
  const failure = imports.failureOf(path);
  return (
    <section className="pz-import" aria-label="Import">
      <div className="pz-import-head" title={path}>
        <FileIcon path={path} />
        <span className="pz-ellipsis">{fileNameOf(path)}</span>
        <MenuButton label="Preset" icon={SlidersHorizontal} align="end" items={presets}>
          Preset
        </MenuButton>
      </div>
      <div className="pz-import-options">
        {failure && <Banner kind="error">{failure}</Banner>}
        <FormRow label="Import As">
          <Select
            value={importerName}
            options={importers.map(({ name, label }) => ({ value: name, label }))}
            onChange={(name) => setDraft(name === saved?.importerName ? undefined : { importerName: name })}
          />
        </FormRow>
        {shown.map((option) => {
          const label = option.name.split("/").map(labelOf).join(" ");
          return (
            <FormRow key={option.name} label={label}>
              <SettingField
                label={label}
                info={option}
                value={options.get(option.name)}
                set={(value) => setDraft({ importerName, options: new Map(options).set(option.name, value) })}
              />
            </FormRow>
          );
        })}
      </div>
      <Button
        variant={isEdited ? "primary" : "default"}
        onClick={() => void attempt(() => imports.run([{ path, importer, options }]))}
      >
        Reimport
      </Button>
    </section>
  );
}
