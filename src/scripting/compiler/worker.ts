import type { SourceText } from "../../format/problem";
import { FileError, messageOf } from "../../format/problem";
import type { Compiled } from "../compiled";
import { compile } from "./compile";

// Answers in the order of asking, so that a reply needs no id.
onmessage = ({ data: source }: MessageEvent<SourceText>) => {
  try {
    postMessage(compile(source));
  } catch (error) {
    const { problem } = FileError.about(source.path, `The compiler failed on this file: ${messageOf(error)}`);
    postMessage({ code: "", map: "", errors: [problem] } satisfies Compiled);
  }
};
