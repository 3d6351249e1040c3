// Imported first by every entry point, so that an old Node gets this message and not a stack trace.
const [major, minor] = process.versions.node.split(".").map(Number);

if (major < 20 || (major === 20 && minor < 19)) {
  console.error(`Pozzo needs Node 20.19 or later, and this is ${process.version}. See https://nodejs.org.`);
  process.exit(1);
}
