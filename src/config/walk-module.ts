/** The name of the module that `--walk` makes. It has a file of its own so that commands can import it without the parsers. */
export const WALK_MODULE = 'walk';
