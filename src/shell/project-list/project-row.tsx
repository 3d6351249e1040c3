import { Download, EllipsisVertical, Folder, Gamepad2, Pencil, ShieldOff, Trash2 } from "lucide-react";
import { type MouseEvent, type ReactElement, useState } from "react";
import { classNames, Icon, MenuButton, type MenuItem } from "../../ui";
import { projectAddress } from "./address";
import { download, type ListAction, open, remove, rename } from "./list-actions";
import type { ListedProject } from "./listed-projects";

const WHEN = new Intl.DateTimeFormat(undefined, { dateStyle: "medium", timeStyle: "short" });

/** One project of the list: a link that opens it, and its menu. */
export function ProjectRow({
  project,
  run,
}: {
  project: ListedProject;
  run: (action: ListAction) => void;
}): ReactElement {
  const { id, name, icon, folder, problem, usedAt } = project;
  const [brokenIcon, setBrokenIcon] = useState<string>();
  const items: MenuItem[] = [
    { label: "Open in Safe Mode", icon: ShieldOff, onSelect: () => run(open(project, true)) },
    { label: "Rename…", icon: Pencil, onSelect: () => run(rename(project)) },
    { label: "Download as Zip", icon: Download, onSelect: () => run(download(project)) },
    "separator",
    {
      label: folder ? "Remove from List…" : "Delete…",
      icon: Trash2,
      danger: true,
      onSelect: () => run(remove(project)),
    },
  ];
  // The click is what lets the browser ask about a picked folder. With a key held, the link opens its own tab.
  const onClick = (event: MouseEvent): void => {
    if (event.ctrlKey || event.metaKey || event.shiftKey) return;
    event.preventDefault();
    run(open(project));
  };
  return (
    <li className="pz-project-row">
      <a href={projectAddress(id)} onClick={onClick}>
        <span className="pz-project-icon">
          {icon && icon !== brokenIcon ? (
            <img src={icon} alt="" onError={() => setBrokenIcon(icon)} />
          ) : (
            <Icon icon={folder ? Folder : Gamepad2} />
          )}
        </span>
        <span className="pz-project-words">
          <strong className="pz-ellipsis">{name}</strong>
          <span className={classNames("pz-ellipsis", !!problem && "pz-project-problem")}>
            {problem ?? (folder ? `In the folder ${folder.name}` : "In this browser")}
          </span>
        </span>
        <time dateTime={new Date(usedAt).toISOString()}>{WHEN.format(usedAt)}</time>
      </a>
      <MenuButton label={`Actions for ${name}`} icon={EllipsisVertical} align="end" items={items} />
    </li>
  );
}
