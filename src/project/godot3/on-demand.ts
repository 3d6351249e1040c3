import { converter } from "../older-files";

// A game does not import this, and so its build has no trace of the converter.
converter.fetch = () => import("./index");
