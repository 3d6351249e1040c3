import { engineClass } from "../../core/declare";
import { Resource } from "../../core/resource";

/** The base of everything that says how a surface or a sky looks. */
@engineClass({ abstract: true })
export class Material extends Resource {}
