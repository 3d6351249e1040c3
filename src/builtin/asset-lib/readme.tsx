import { memo, type ReactElement } from "react";
import Markdown, { type Components } from "react-markdown";
import remarkGfm from "remark-gfm";
import type { FileMap } from "../../project/archive/unpacking";
import { joinPath, ROOT } from "../../project/paths";
import { pictureUrl } from "./pictures";

/** A stranger's Markdown. HTML in it is dropped, links lead only to the web, and only its own pictures load. */
export const Readme = memo(function Readme({ text, files }: { text: string; files: FileMap }): ReactElement {
  const components: Components = {
    a: ({ href = "", children }) =>
      /^(https?:\/\/|mailto:)/i.test(href) ? (
        <a href={href} title={href} target="_blank" rel="noopener noreferrer">
          {children}
        </a>
      ) : (
        <span>{children}</span>
      ),
    img({ src = "", alt = "" }) {
      const url = pictureUrl(files, joinPath(ROOT, decoded(src)).slice(ROOT.length));
      return url ? <img src={url} alt={alt} /> : <span>{alt}</span>;
    },
    // The plugin's name is the heading above.
    h1: "h3",
    h2: "h3",
    h3: "h4",
    pre: ({ children }) => <pre tabIndex={0}>{children}</pre>,
    input: ({ checked }) => <span>{checked ? "☑" : "☐"}</span>,
  };
  return (
    <div className="pz-asset-readme">
      <Markdown skipHtml remarkPlugins={[remarkGfm]} components={components}>
        {text.replace(/^\s*# .*/, "")}
      </Markdown>
    </div>
  );
});

function decoded(address: string): string {
  try {
    return decodeURIComponent(address);
  } catch {
    return address;
  }
}
