/**
 * Name resolution. It finds the scopes of a tree, decides where each variable lives, and raises the errors that concern
 * {@code global}, {@code nonlocal}, assignment expressions and type parameters.
 */
package dev.pyjc.parser.scope;
