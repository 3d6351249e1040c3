import { FileArchive, FolderOpen, X } from "lucide-react";
import { type ReactElement, useCallback, useEffect, useRef, useState } from "react";
import { messageOf } from "../../format/problem";
import { Banner, Button, EmptyState, hasOpenDialog, Icon, IconButton, SearchField, Spinner } from "../../ui";
import { canPickFolders, create, importZips, type ListAction, pickFolder } from "./list-actions";
import { type ListedProject, listedProjects } from "./listed-projects";
import { ProjectRow } from "./project-row";
import { StorageNote } from "./storage-note";
import { TEMPLATES } from "./templates";
import { useFileDrop } from "./use-file-drop";
import "./project-list.css";

/** From this many projects on, the list has a filter. */
const MANY = 7;

/** The static build's start page. `problem` is why the project in the address did not open. */
export function ProjectList({ problem }: { problem?: string }): ReactElement {
  const [projects, setProjects] = useState<ListedProject[]>();
  const [error, setError] = useState(problem);
  const [work, setWork] = useState<string>();
  const [filter, setFilter] = useState("");
  const picker = useRef<HTMLInputElement>(null);
  const refresh = useCallback(
    () =>
      listedProjects().then(setProjects, (cause: unknown) =>
        setError(`Cannot list the projects: ${messageOf(cause)}`),
      ),
    [],
  );
  useEffect(() => {
    void refresh();
    // Another tab may have changed the list, and the Back button may bring this page back as it was.
    const listening = new AbortController();
    for (const type of ["focus", "pageshow"]) addEventListener(type, refresh, { signal: listening.signal });
    return () => listening.abort();
  }, [refresh]);

  async function run(action: ListAction): Promise<void> {
    if (work) return;
    setError(undefined);
    await action(setWork).catch((cause: unknown) => setError(messageOf(cause)));
    await refresh();
    setWork(undefined);
  }

  const isDropping = useFileDrop((files) => hasOpenDialog() || run(importZips(files)));
  const names = projects?.map(({ name }) => name) ?? [];
  const shown = projects?.filter(({ name }) => name.toLowerCase().includes(filter.trim().toLowerCase()));
  return (
    <div className="pz-project-list">
      <header>
        <img src="icon.svg" alt="" />
        <div>
          <h1>Pozzo</h1>
          <p>A small game editor, built to host plugins.</p>
        </div>
      </header>
      <main>
        {error && (
          <Banner
            kind="error"
            action={<IconButton icon={X} label="Dismiss Message" onClick={() => setError(undefined)} />}
          >
            {error}
          </Banner>
        )}
        <section aria-labelledby="pz-new-project">
          <h2 id="pz-new-project">New project</h2>
          <div className="pz-templates">
            {TEMPLATES.map((template) => (
              <button
                key={template.folder}
                type="button"
                data-template={template.folder}
                onClick={() => run(create(template, names))}
              >
                <Icon icon={template.icon} />
                <strong>{template.title}</strong>
                <span>{template.description}</span>
              </button>
            ))}
          </div>
        </section>
        <section aria-labelledby="pz-recent-projects">
          <div className="pz-projects-head">
            <h2 id="pz-recent-projects">Recent projects</h2>
            {(names.length >= MANY || filter) && (
              <SearchField label="Filter projects" value={filter} onChange={setFilter} />
            )}
            <Button icon={FileArchive} onClick={() => picker.current?.click()}>
              Import Zip…
            </Button>
            {canPickFolders() && (
              <Button icon={FolderOpen} onClick={() => run(pickFolder)}>
                Open Folder…
              </Button>
            )}
            <input
              ref={picker}
              type="file"
              accept=".zip,application/zip"
              multiple
              hidden
              onChange={({ target }) => {
                void run(importZips([...target.files!]));
                // So that the same file can be picked again.
                target.value = "";
              }}
            />
          </div>
          <div className="pz-projects">
            {!!shown?.length && (
              <ul aria-labelledby="pz-recent-projects">
                {shown.map((project) => (
                  <ProjectRow key={project.id} project={project} run={run} />
                ))}
              </ul>
            )}
            {shown?.length === 0 && (
              <EmptyState
                icon={FolderOpen}
                title={names.length ? "No project has that name" : "No projects yet"}
              >
                Start from a template above, or drop the zip of a Pozzo or Godot 4 project on this page.
              </EmptyState>
            )}
          </div>
        </section>
      </main>
      <StorageNote projects={projects} />
      {(work || isDropping) && (
        <div className="pz-project-list-cover" role="status">
          <div className="pz-popup">
            {work ? <Spinner label={work} size={20} /> : <Icon icon={FileArchive} />}
            {work ?? "Drop a project's zip to import it"}
          </div>
        </div>
      )}
    </div>
  );
}
