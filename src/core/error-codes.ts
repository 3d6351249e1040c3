// Godot's Error enum. Scripts compare what a file method returns with these.

/** Success. */
export const OK = 0;
/** A failure with no more exact code. */
export const FAILED = 1;
/** It cannot be had here. */
export const ERR_UNAVAILABLE = 2;
/** It has not been set up. */
export const ERR_UNCONFIGURED = 3;
/** It is not allowed. */
export const ERR_UNAUTHORIZED = 4;
/** An argument is out of range. */
export const ERR_PARAMETER_RANGE_ERROR = 5;
/** Memory ran out. */
export const ERR_OUT_OF_MEMORY = 6;
/** There is no such file. */
export const ERR_FILE_NOT_FOUND = 7;
/** There is no such drive. */
export const ERR_FILE_BAD_DRIVE = 8;
/** The path is malformed, or leads outside `res://` and `user://`. */
export const ERR_FILE_BAD_PATH = 9;
/** The file may not be used this way. */
export const ERR_FILE_NO_PERMISSION = 10;
/** Something else holds the file. */
export const ERR_FILE_ALREADY_IN_USE = 11;
/** The file cannot be opened. */
export const ERR_FILE_CANT_OPEN = 12;
/** The file cannot be written. */
export const ERR_FILE_CANT_WRITE = 13;
/** The file cannot be read. */
export const ERR_FILE_CANT_READ = 14;
/** The file is of an unknown format. */
export const ERR_FILE_UNRECOGNIZED = 15;
/** The file is damaged. */
export const ERR_FILE_CORRUPT = 16;
/** The file needs another that is missing. */
export const ERR_FILE_MISSING_DEPENDENCIES = 17;
/** A read went past the end of the file. */
export const ERR_FILE_EOF = 18;
/** It cannot be opened. */
export const ERR_CANT_OPEN = 19;
/** It cannot be made. */
export const ERR_CANT_CREATE = 20;
/** A query failed. */
export const ERR_QUERY_FAILED = 21;
/** It is in use. */
export const ERR_ALREADY_IN_USE = 22;
/** It is locked. */
export const ERR_LOCKED = 23;
/** It took too long. */
export const ERR_TIMEOUT = 24;
/** No connection could be made. */
export const ERR_CANT_CONNECT = 25;
/** A name could not be looked up. */
export const ERR_CANT_RESOLVE = 26;
/** A connection broke. */
export const ERR_CONNECTION_ERROR = 27;
/** Something needed could not be had. */
export const ERR_CANT_ACQUIRE_RESOURCE = 28;
/** A process could not be started. */
export const ERR_CANT_FORK = 29;
/** The data makes no sense. */
export const ERR_INVALID_DATA = 30;
/** An argument makes no sense. */
export const ERR_INVALID_PARAMETER = 31;
/** It is there already. */
export const ERR_ALREADY_EXISTS = 32;
/** It is not there. */
export const ERR_DOES_NOT_EXIST = 33;
/** A database cannot be read. */
export const ERR_DATABASE_CANT_READ = 34;
/** A database cannot be written. */
export const ERR_DATABASE_CANT_WRITE = 35;
/** Code did not compile. */
export const ERR_COMPILATION_FAILED = 36;
/** There is no such method. */
export const ERR_METHOD_NOT_FOUND = 37;
/** Code did not link. */
export const ERR_LINK_FAILED = 38;
/** A script failed. */
export const ERR_SCRIPT_FAILED = 39;
/** Things depend on each other in a circle. */
export const ERR_CYCLIC_LINK = 40;
/** A declaration is wrong. */
export const ERR_INVALID_DECLARATION = 41;
/** A name is declared twice. */
export const ERR_DUPLICATE_SYMBOL = 42;
/** The text breaks its syntax. */
export const ERR_PARSE_ERROR = 43;
/** It is busy. */
export const ERR_BUSY = 44;
/** It was left out on purpose. */
export const ERR_SKIP = 45;
/** Help was asked for. */
export const ERR_HELP = 46;
/** Something happened that never should. */
export const ERR_BUG = 47;
