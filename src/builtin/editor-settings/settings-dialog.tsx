import { RotateCcw, SearchX } from "lucide-react";
import { type ReactElement, useCallback, useState } from "react";
import { currentEditor } from "../../editor/current-editor";
import { sameValue } from "../../format/value-types";
import { attempt } from "../../shell/shared/attempt";
import { useListeners } from "../../shell/shared/use-changes";
import {
  Button,
  Dialog,
  EmptyState,
  FormRow,
  IconButton,
  SearchField,
  Section,
  Tabs,
  Tooltip,
} from "../../ui";
import { SettingField } from "../../shell/shared/setting-field";
import { sectionsOf } from "./setting-sections";
import { ShortcutsPage } from "./shortcuts-page";
import "./editor-settings.css";

function SettingRow({ name, label }: { name: string; label: string }): ReactElement {
  const { settings } = currentEditor();
  const [value, info] = [settings.get(name), settings.infoOf(name)];
  const set = (next: unknown): void => void attempt(() => settings.set(name, next));
  const canRevert = info.initial !== undefined && !sameValue(value, info.initial);
  return (
    <FormRow label={label} hint={info.description}>
      <div className="pz-editor-setting">
        <div>
          <SettingField value={value} info={info} label={label} set={set} />
        </div>
        <span>
          {canRevert && (
            <IconButton icon={RotateCcw} label={`Revert ${label}`} small onClick={() => set(info.initial)} />
          )}
        </span>
        <Tooltip content={name}>
          <code className="pz-ellipsis">{name}</code>
        </Tooltip>
      </div>
    </FormRow>
  );
}

/** Every editor setting, the plugins' too. Each change is saved at once. */
function GeneralPage(): ReactElement {
  const { settings } = currentEditor();
  useListeners(settings.changed);
  const [filter, setFilter] = useState("");
  const sections = sectionsOf(settings.names, filter, (name) => settings.infoOf(name).description ?? "");
  return (
    <>
      <SearchField
        label="Filter settings"
        value={filter}
        onChange={setFilter}
        className="pz-editor-settings-filter"
      />
      <div className="pz-editor-settings">
        {sections.map(({ title, groups }) => (
          <Section key={title} title={title} open={filter ? true : undefined}>
            {[...groups].map(([group, rows]) => (
              <div key={group} className="pz-editor-settings-group">
                {group && <h3>{group}</h3>}
                {rows.map((row) => (
                  <SettingRow key={row.name} {...row} />
                ))}
              </div>
            ))}
          </Section>
        ))}
        {!sections.length && (
          <EmptyState icon={SearchX} title="No setting matches">
            Try fewer words, or clear the filter.
          </EmptyState>
        )}
      </div>
    </>
  );
}

const PAGES = [
  { id: "general", label: "General" },
  { id: "shortcuts", label: "Shortcuts" },
] as const;

export type SettingsPage = (typeof PAGES)[number]["id"];

/** The settings and the shortcuts, open at `first`. */
export function SettingsDialog({ first, close }: { first: SettingsPage; close(): void }): ReactElement {
  const [page, setPage] = useState(first);
  // Someone who asked for the dialog can type a filter at once. Someone who moves through the tabs stays on them.
  const focusFilter = useCallback((box: HTMLElement | null) => box?.querySelector("input")?.focus(), []);
  return (
    <Dialog
      title="Editor Settings"
      size="large"
      onClose={close}
      footer={<Button onClick={close}>Close</Button>}
    >
      <Tabs
        label="Settings pages"
        className="pz-editor-settings-pages"
        tabs={PAGES}
        value={page}
        onChange={setPage}
      >
        <div ref={focusFilter} style={{ display: "contents" }}>
          {page === "general" ? <GeneralPage /> : <ShortcutsPage />}
        </div>
      </Tabs>
    </Dialog>
  );
}
