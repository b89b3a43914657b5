/** Methods, constructors, fields and bean properties. A call ranks the overloads once per combination of argument kinds, and a hot one goes through a generated class. */
package dev.pyjc.interop.members;
