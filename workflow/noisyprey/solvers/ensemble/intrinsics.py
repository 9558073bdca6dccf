"""Operations that Numba lacks, as LLVM instructions."""

from collections.abc import Sequence
from typing import Any

from llvmlite import ir
from numba import types
from numba.extending import intrinsic

_DOUBLE, _WORD = ir.DoubleType(), ir.IntType(64)


@intrinsic
def as_float(typing: Any, word: Any) -> Any:
    """The float with these 64 bits."""
    return types.float64(types.uint64), lambda context, builder, signature, args: builder.bitcast(args[0], _DOUBLE)


@intrinsic
def as_word(typing: Any, value: Any) -> Any:
    """The 64 bits of this float."""
    return types.uint64(types.float64), lambda context, builder, signature, args: builder.bitcast(args[0], _WORD)


@intrinsic
def select(typing: Any, condition: Any, chosen: Any, other: Any) -> Any:
    """`chosen if condition else other`, from which no branch can be made."""
    signature = types.float64(types.boolean, types.float64, types.float64)
    return signature, lambda context, builder, signature, args: builder.select(*args)


def polynomial(coefficients: Sequence[float], in_pairs: bool = False) -> Any:
    """x ↦ Σ cₖxᵏ by Horner's rule, unrolled, and fused where the processor can.

    `in_pairs` takes Estrin's scheme, whose chains are short. It is quicker in a loop that has much else to wait for.
    """

    def generate(context: Any, builder: Any, signature: Any, args: Any) -> Any:
        fused = builder.module.declare_intrinsic("llvm.fmuladd", [_DOUBLE], ir.FunctionType(_DOUBLE, [_DOUBLE] * 3))
        (x,) = args
        terms = [_DOUBLE(float(coefficient)) for coefficient in coefficients]
        while in_pairs and len(terms) > 3:
            pairs = [builder.call(fused, [high, x, low]) for low, high in zip(terms[::2], terms[1::2], strict=False)]
            terms = pairs + terms[2 * len(pairs) :]
            x = builder.fmul(x, x)
        total = terms[-1]
        for term in terms[-2::-1]:
            total = builder.call(fused, [total, x, term])
        return total

    def horner(typing: Any, x: Any) -> Any:
        return types.float64(types.float64), generate

    return intrinsic(horner)


@intrinsic
def call_step(
    typing: Any, address: Any, state: Any, streams: Any, normals: Any, constants: Any, count: Any, t: Any
) -> Any:
    """Call a model's compiled step by its address, so that the loop around it compiles once for all models."""

    def generate(context: Any, builder: Any, signature: Any, args: Any) -> Any:
        arrays = zip(signature.args[1:5], args[1:5], strict=True)
        values = [*(context.make_array(kind)(context, builder, array).data for kind, array in arrays), *args[5:]]
        function = ir.FunctionType(ir.VoidType(), [value.type for value in values])
        builder.call(builder.inttoptr(args[0], function.as_pointer()), values)
        return context.get_dummy_value()

    return types.void(types.intp, state, streams, normals, constants, types.float64, types.float64), generate
