package dev.lockstep.compiler.frontend;

/** Something that a parser can announce has just ended. */
public enum Phrase {
  INDEX,
  CALL,
  GROUP,
  UNARY,
  BINARY,
  ASSIGN,

  BLOCK,
  SEQUENCE,
  EVALUATE,
  EMPTY,
  IF,
  WHILE,
  FOR,
  REPEAT,
  JUMP,
  RETURN,
  SET,
  READ,
  WRITE,

  LIST,
  DECLARATOR,
  VARIABLES,
  FUNCTION,
  THIS,
  NEW,
  NEW_ARRAY,
  SUBSCRIPT,
  SELECT,
  SEND,
  PRINT,
  ARRAY_TYPE,
  PARAMETER,
  VARIABLE,
  METHOD,
  CLASS
}
