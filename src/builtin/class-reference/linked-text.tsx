import { createContext, type ReactElement, type ReactNode, use } from "react";
import { DocText } from "../../ui";
import type { Topic } from "../../shell/shared/documentation";
import type { Page, Reference } from "./reference";

/** What links need. Outside it, text has none. */
export const LinkContext = createContext<{
  reference: Reference;
  page?: Page;
  open(topic: Topic): void;
} | null>(null);

export function Link({
  to,
  children = to.member ?? to.page,
}: {
  to: Topic;
  children?: ReactNode;
}): ReactElement {
  const { open } = use(LinkContext)!;
  // It has no address, since the page's own belongs to the project.
  return (
    <a role="link" tabIndex={0} onClick={() => open(to)} onKeyDown={({ key }) => key === "Enter" && open(to)}>
      {children}
    </a>
  );
}

/** Code in which each type that has a page is a link. */
export function LinkedTypes({ text }: { text: string }): ReactNode {
  const links = use(LinkContext);
  return text.split(/("[^"]*"|\b[A-Z]\w*)/).map((part, at) => {
    const page = at % 2 ? links?.reference.page(part) : undefined;
    return page && page !== links?.page ? <Link key={at} to={{ page: part }} /> : part;
  });
}

function Mention({ text }: { text: string }): ReactElement {
  const links = use(LinkContext);
  const [, holder = links?.page?.name, member] = /^(?:(\w+)\.)?(\w+)(?:\(\))?$/.exec(text) ?? [];
  const topic =
    holder && member && !links?.reference.page(text) && links?.reference.locate({ page: holder, member });
  return topic && topic.member === member ? <Link to={topic}>{text}</Link> : <LinkedTypes text={text} />;
}

/** A doc comment: paragraphs, in which what is between backticks is code, and links to what it names. */
export function Prose({ text }: { text: string }): ReactNode {
  return text
    .split(/\n\s*\n/)
    .filter(Boolean)
    .map((paragraph, at) => (
      <p key={at}>
        <DocText text={paragraph} code={(it) => <Mention text={it} />} />
      </p>
    ));
}
