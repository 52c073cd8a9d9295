#if !NET9_0_OR_GREATER
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.Arm;
using System.Runtime.Intrinsics.X86;

namespace CompiledHhmm;

/// <summary>The vector operations that .NET 8 lacks.</summary>
internal static class VectorPolyfills
{
    extension(Vector128)
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static Vector128<float> MultiplyAddEstimate(Vector128<float> x, Vector128<float> y, Vector128<float> addend) =>
            AdvSimd.IsSupported ? AdvSimd.FusedMultiplyAdd(addend, x, y)
            : Fma.IsSupported ? Fma.MultiplyAdd(x, y, addend)
            : x * y + addend;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static Vector128<float> MaxNative(Vector128<float> x, Vector128<float> y) => Vector128.Max(x, y);
    }

    extension(Vector)
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static Vector<float> MaxNative(Vector<float> x, Vector<float> y) => Vector.Max(x, y);

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static Vector<float> ClampNative(Vector<float> x, Vector<float> least, Vector<float> most) =>
            Vector.Min(Vector.Max(x, least), most);
    }
}
#endif
