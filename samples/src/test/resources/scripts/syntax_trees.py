"""Source to tokens, trees and symbol tables, and changed trees back to code."""
import ast
import io
import symtable
import tokenize

SOURCE = '''\
async def caf\u00e9[T: int, *Ts](a, /, b=f"{x!r:>{w}} {y = }", *c, d: T = ..., **e) -> None:
    async with a as (p, *q), b:  # comment
        match p:
            case {"k": [1, *_] | -2j, **rest} if rest: return {k: v async for k, v in q}
'''
tree = ast.parse(SOURCE)
print(ascii(ast.dump(tree, include_attributes=True)))
print(ascii(ast.unparse(tree)))
print([(token.type, token.start, token.end) for token in tokenize.generate_tokens(io.StringIO(SOURCE).readline)])


class Doubler(ast.NodeTransformer):
    def visit_Constant(self, node):
        return ast.Constant(node.value * 2)


print(eval(compile(ast.fix_missing_locations(Doubler().visit(ast.parse("1 + 2, 'a'", mode="eval"))), "<t>", "eval")))

for body in [ast.Name("x", ast.Store()), ast.BoolOp(ast.Or(), []), ast.Constant([]), ast.Pass()]:
    try:
        compile(ast.fix_missing_locations(ast.Expression(body)), "<t>", "eval")
    except (TypeError, ValueError) as error:
        print(type(error).__name__, error)

outer = symtable.symtable("def f(a):\n b = g\n return lambda: a", "<t>", "exec").lookup("f").get_namespace()
print(outer.get_locals(), outer.get_globals(), outer.get_children()[0].get_frees())

names = {}
exec("from __future__ import annotations\nx: dict[str, -1.5e20 ** (a or b)] | f'{a!r}' = 0", names)
print(names["__annotations__"])
