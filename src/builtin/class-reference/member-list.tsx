import type { ReactElement } from "react";
import { ENGINE_CLASSES } from "../../core/declare";
import type { ApiMember } from "../../editor/scripts/api-reference";
import { defaultOf } from "./default-values";
import { LinkedTypes, Prose } from "./linked-text";
import type { Page } from "./reference";

function Member({
  page,
  member,
  isTarget,
}: {
  page: Page;
  member: ApiMember;
  isTarget: boolean;
}): ReactElement {
  const { name, kind, forms, doc, aliases, isStatic, isReadOnly } = member;
  const isProperty = kind === "property" && !isStatic;
  const initial = isProperty ? defaultOf(page.name, name) : undefined;
  const stored = isProperty ? ENGINE_CLASSES.get(page.name)?.lookup.get(name)?.name : undefined;
  const notes = [
    aliases && `Also ${aliases.join(", ")}.`,
    stored && stored !== name && `In Godot, ${stored}.`,
  ];
  return (
    <div className="pz-help-member" data-target={isTarget || undefined}>
      {forms.map((form, at) => (
        <dt key={at}>
          <code>
            <b>{name}</b>
            <LinkedTypes text={form} />
            {initial && <span className="pz-help-default"> = {initial}</span>}
          </code>
          {isStatic && kind !== "constant" && <span className="pz-help-tag">static</span>}
          {isReadOnly && <span className="pz-help-tag">read-only</span>}
        </dt>
      ))}
      <dd>
        <Prose text={doc} />
        {notes.some(Boolean) && <small>{notes.filter(Boolean).join(" ")}</small>}
      </dd>
    </div>
  );
}

/** Some members of a page, with their types and descriptions. `target` names the one that was asked for. */
export function MemberList({
  page,
  members,
  target,
}: {
  page: Page;
  members: readonly ApiMember[];
  target?: string;
}): ReactElement {
  return (
    <dl>
      {members.map((member, at) => (
        <Member key={at} page={page} member={member} isTarget={member.name === target} />
      ))}
    </dl>
  );
}
