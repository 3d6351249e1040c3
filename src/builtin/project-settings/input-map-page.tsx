import { Gamepad2, Plus } from "lucide-react";
import { type ReactElement, useState } from "react";
import { currentEditor } from "../../editor/current-editor";
import { DEFAULT_DEADZONE } from "../../scene/input/actions";
import { attempt } from "../../shell/shared/attempt";
import { useListeners } from "../../shell/shared/use-changes";
import { Banner, Button, Checkbox, EmptyState, SearchField, TextField } from "../../ui";
import { ActionRows } from "./action-rows";
import { allActions, BUILT_IN, problemWithName, writeAction } from "./stored-events";

/** The project's input actions, and what they are bound to. */
export function InputMapPage(): ReactElement {
  const { settings } = currentEditor().project;
  useListeners(settings.changed);
  const [typed, setTyped] = useState("");
  const [filter, setFilter] = useState("");
  const [showsBuiltIn, setShowsBuiltIn] = useState(false);
  const name = typed.trim();
  const problem = problemWithName(settings, name);
  const add = (): void => {
    if (problem) return;
    void attempt(() => writeAction(settings, name, { deadzone: DEFAULT_DEADZONE, events: [] }));
    setTyped("");
    setFilter("");
  };
  const shown = [...allActions(settings)]
    .filter(([action]) => showsBuiltIn || !BUILT_IN.has(action) || settings.get(`input/${action}`))
    .filter(([action]) => action.toLowerCase().includes(filter.trim().toLowerCase()));
  return (
    <div className="pz-settings-page">
      {settings.error && (
        <Banner kind="error">
          {settings.error.message} Actions cannot be changed until the file is mended.
        </Banner>
      )}
      <div className="pz-actions-head">
        <TextField
          label="New Action"
          placeholder="New action, such as jump"
          value={typed}
          invalid={!!name && !!problem}
          onChange={setTyped}
          onKeyDown={({ key }) => key === "Enter" && add()}
        />
        <Button icon={Plus} disabled={!!problem} onClick={add}>
          Add
        </Button>
        <SearchField label="Filter Actions" value={filter} onChange={setFilter} />
        <Checkbox checked={showsBuiltIn} onChange={setShowsBuiltIn}>
          Show Built-in Actions
        </Checkbox>
      </div>
      {name && problem && (
        <div role="alert" className="pz-plugin-problem">
          {problem}
        </div>
      )}
      {shown.length ? (
        <div className="pz-plugins-scroller">
          <table className="pz-actions">
            <thead>
              <tr>
                {["Action", "Deadzone", "Edit"].map((heading) => (
                  <th key={heading} scope="col">
                    {heading}
                  </th>
                ))}
              </tr>
            </thead>
            {shown.map(([actionName, action]) => (
              <ActionRows key={actionName} name={actionName} action={action} />
            ))}
          </table>
        </div>
      ) : (
        <EmptyState icon={Gamepad2} title={filter ? "No action fits the filter" : "No actions yet"}>
          Name one above, and bind keys to it. A script then asks Input.isActionPressed("jump").
        </EmptyState>
      )}
    </div>
  );
}
