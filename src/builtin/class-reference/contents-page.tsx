import { BookOpen } from "lucide-react";
import { Fragment, type ReactElement } from "react";
import { inherits } from "../../core/class-lineage";
import { Link } from "./linked-text";
import { PageIcon } from "./page-icon";
import type { Page, Reference } from "./reference";

const extending = (base: string) => (page: Page) => inherits(page.name, base);
const ofKind = (kind: Page["kind"]) => (page: Page) => page.kind === kind;

/** A page is listed under the first that takes it. */
const GROUPS: [title: string, takes: (page: Page) => boolean][] = [
  ["Modules and their globals", ofKind("module")],
  ["Singletons", ofKind("singleton")],
  ["The editor", ({ module, kind }) => module === "pozzo/editor" && kind === "class"],
  ["2D nodes", extending("Node2D")],
  ["3D nodes", extending("Node3D")],
  ["Controls", extending("Control")],
  ["Other nodes", extending("Node")],
  ["Resources", extending("Resource")],
  ["Values and other classes", ofKind("class")],
  ["Types", ofKind("type")],
];

/** Every page but those of the classes that are only kept, in groups. */
export function ContentsPage({ reference }: { reference: Reference }): ReactElement {
  const pages = reference.pages.filter(({ kind }) => kind !== "kept");
  return (
    <>
      <h2>
        <BookOpen aria-hidden size={26} />
        Class Reference
      </h2>
      <div className="pz-help-about">
        <p>
          These are all that scripts can use. Names are Godot's in camel case, and Search Help takes either
          spelling. It also finds the {reference.pages.length - pages.length} nodes and resources of Godot
          that Pozzo only keeps.
        </p>
      </div>
      {GROUPS.map((group) => (
        <Fragment key={group[0]}>
          <h3>{group[0]}</h3>
          <ul className="pz-help-index">
            {pages
              .filter((page) => GROUPS.find(([, takes]) => takes(page)) === group)
              .map((page) => (
                <li key={page.name}>
                  <Link to={{ page: page.name }}>
                    <PageIcon page={page} />
                    <span className="pz-ellipsis" title={page.name}>
                      {page.name}
                    </span>
                  </Link>
                </li>
              ))}
          </ul>
        </Fragment>
      ))}
    </>
  );
}
