import { Copy } from "lucide-react";
import { Fragment, type ReactElement, type ReactNode } from "react";
import { inherits } from "../../core/class-lineage";
import type { MemberKind } from "../../editor/scripts/api-reference";
import { attempt } from "../../shell/shared/attempt";
import { Banner, IconButton, toast } from "../../ui";
import { Link, LinkedTypes, Prose } from "./linked-text";
import { MemberList } from "./member-list";
import { PageIcon } from "./page-icon";
import type { Page, Reference } from "./reference";

const SECTIONS: [MemberKind, title: string][] = [
  ["constructor", "Constructors"],
  ["property", "Properties"],
  ["method", "Methods"],
  ["virtual", "Virtual methods"],
  ["signal", "Signals"],
  ["constant", "Constants"],
];

/** Links to pages, after a word that says what they are. With no pages it is nothing. */
export function PageRow({
  label,
  pages,
  between = "",
}: {
  label: string;
  pages: readonly Page[];
  between?: string;
}): ReactNode {
  return (
    pages.length > 0 && (
      <div className="pz-help-row">
        <span>{label}</span>
        <div>
          {pages.map((page, at) => (
            <Fragment key={page.name}>
              {at > 0 && between && <span aria-hidden>{between}</span>}
              <Link to={{ page: page.name }}>
                <PageIcon page={page} size={14} />
                {page.name}
              </Link>
            </Fragment>
          ))}
        </div>
      </div>
    )
  );
}

function ImportLine({ page, member }: { page: Page; member?: string }): ReactElement {
  const name = page.kind === "module" ? (member ?? page.members[0]?.name ?? "EditorPlugin") : page.name;
  const line = `import ${page.kind === "type" ? "type " : ""}{ ${name} } from "${page.module}";`;
  const copy = async (): Promise<void> => {
    await navigator.clipboard.writeText(line);
    toast("The import is copied.", "success");
  };
  return (
    <div className="pz-help-import">
      <code>{line}</code>
      <IconButton small icon={Copy} label="Copy Import" onClick={() => void attempt(copy)} />
    </div>
  );
}

function Support({ page, reference }: { page: Page; reference: Reference }): ReactNode {
  const isSaved = inherits(page.name, "Node") || inherits(page.name, "Resource");
  if (page.kind === "kept") {
    const standIn = reference.standInFor(page).name;
    return (
      <Banner kind="warning">
        Pozzo lacks this class of Godot's, and only keeps it. One that is in a file acts as{" "}
        <Link to={{ page: standIn }} />, whose properties work. Its other properties have no effect, and are
        saved again as they were. Scripts cannot import it, and the create dialogs do not offer it.
      </Banner>
    );
  }
  return (
    page.kind !== "type" && (
      <Banner>
        The members here{page.parent && " and on its ancestors' pages"} work, unless their description says
        otherwise.{" "}
        {isSaved
          ? "Godot's other properties are only kept: they stay in the file, and have no effect. Its other methods and signals are missing."
          : "Whatever else Godot has here is missing."}
      </Banner>
    )
  );
}

/** All that the reference says of one class, singleton, type or module. */
export function ClassPage({
  page,
  member,
  reference,
}: {
  page: Page;
  member?: string;
  reference: Reference;
}): ReactElement {
  const children = reference.childrenOf(page);
  const kept = children.filter(({ kind }) => kind === "kept");
  const exported =
    page.kind === "module" ? reference.pages.filter((it) => it !== page && it.module === page.name) : [];
  const sections = SECTIONS.map(([kind, title]) => ({
    title: page.kind === "module" && kind === "method" ? "Functions and decorators" : title,
    members: page.members.filter((it) => it.kind === kind),
  })).filter(({ members }) => members.length);
  return (
    <>
      <h2>
        <PageIcon page={page} size={26} />
        {page.name}
        <span className="pz-help-tag">{page.kind === "kept" ? "only kept" : page.kind}</span>
      </h2>
      <div className="pz-help-about">
        <Prose text={page.doc} />
        {page.aliases && <p>It is also exported as {page.aliases.join(" and ")}.</p>}
        {page.definition && (
          <code>
            type {page.name} = <LinkedTypes text={page.definition} />
          </code>
        )}
      </div>
      <PageRow label="Inherits" pages={reference.ancestorsOf(page)} between="‹" />
      <PageRow label="Inherited by" pages={children.filter(({ kind }) => kind !== "kept")} />
      {page.kind !== "kept" && <ImportLine page={page} member={member} />}
      <Support page={page} reference={reference} />
      <PageRow label="Singletons" pages={exported.filter(({ kind }) => kind === "singleton")} />
      {page.name !== "pozzo" && (
        <PageRow label="Classes" pages={exported.filter(({ kind }) => kind === "class")} />
      )}
      <PageRow label="Types" pages={exported.filter(({ kind }) => kind === "type")} />
      {sections.length > 1 && (
        <div className="pz-help-row">
          <span>On this page</span>
          <div>
            {sections.map(({ title, members }) => (
              <Link key={title} to={{ page: page.name, member: members[0].name }}>
                {title} ({members.length})
              </Link>
            ))}
          </div>
        </div>
      )}
      {sections.map(({ title, members }) => (
        <Fragment key={title}>
          <h3>{title}</h3>
          <MemberList page={page} members={members} target={member} />
        </Fragment>
      ))}
      {kept.length > 0 && <h3>Subclasses that Pozzo lacks</h3>}
      <PageRow label="Only kept" pages={kept} />
    </>
  );
}
