/**
 * Gives the object that holds a public class's state, such as a list's blocks, to the library's
 * subclasses and to `serialize`. Being a symbol, it takes no name from a user's subclass.
 */
export const STATE: unique symbol = Symbol();
