using System.Globalization;
using System.Numerics;

namespace TinyLean.Runtime.Primitives;

internal static class FloatPrimitives
{
    public static Dictionary<string, Primitive> All { get; } = new()
    {
        ["Float.ofScientific"] = new((arguments, _) => Scientific(arguments[0], arguments[1].Number != 0, arguments[2]), Folds: true),
        ["Float.add"] = Primitive.Of((left, right) => Datum.OfFloat(left.Float + right.Float), folds: true),
        ["Float.sub"] = Primitive.Of((left, right) => Datum.OfFloat(left.Float - right.Float), folds: true),
        ["Float.mul"] = Primitive.Of((left, right) => Datum.OfFloat(left.Float * right.Float), folds: true),
        ["Float.div"] = Primitive.Of((left, right) => Datum.OfFloat(left.Float / right.Float), folds: true),
        ["Float.pow"] = Binary(Math.Pow),
        ["Float.atan2"] = Binary(Math.Atan2),
        ["Float.beq"] = Primitive.Of((left, right) => Datum.Of(left.Float == right.Float)),
        ["Float.blt"] = Primitive.Of((left, right) => Datum.Of(left.Float < right.Float)),
        ["Float.ble"] = Primitive.Of((left, right) => Datum.Of(left.Float <= right.Float)),
        ["Float.neg"] = Unary(number => -number),
        ["Float.sin"] = Unary(Math.Sin),
        ["Float.cos"] = Unary(Math.Cos),
        ["Float.tan"] = Unary(Math.Tan),
        ["Float.asin"] = Unary(Math.Asin),
        ["Float.acos"] = Unary(Math.Acos),
        ["Float.atan"] = Unary(Math.Atan),
        ["Float.sinh"] = Unary(Math.Sinh),
        ["Float.cosh"] = Unary(Math.Cosh),
        ["Float.tanh"] = Unary(Math.Tanh),
        ["Float.asinh"] = Unary(Math.Asinh),
        ["Float.acosh"] = Unary(Math.Acosh),
        ["Float.atanh"] = Unary(Math.Atanh),
        ["Float.exp"] = Unary(Math.Exp),
        ["Float.exp2"] = Unary(double.Exp2),
        ["Float.log"] = Unary(Math.Log),
        ["Float.log2"] = Unary(Math.Log2),
        ["Float.log10"] = Unary(Math.Log10),
        ["Float.sqrt"] = Unary(Math.Sqrt),
        ["Float.cbrt"] = Unary(Math.Cbrt),
        ["Float.ceil"] = Unary(Math.Ceiling),
        ["Float.floor"] = Unary(Math.Floor),
        ["Float.round"] = Unary(number => Math.Round(number, MidpointRounding.AwayFromZero)),
        ["Float.abs"] = Unary(Math.Abs),
        ["Float.roundToSingle"] = Unary(number => (float)number),
        ["Float.scaleB"] = Primitive.Of((number, power) => Datum.OfFloat(Math.ScaleB(number.Float, int.CreateSaturating(power.Integer)))),
        ["Float.truncate"] = Primitive.Of(number => double.IsFinite(number.Float) ? Datum.Of(new BigInteger(number.Float)) : default),
        ["Float.toString"] = Primitive.Of(number => Datum.Of(Show(number.Float))),
    };

    private static Primitive Unary(Func<double, double> run) => Primitive.Of(number => Datum.OfFloat(run(number.Float)), folds: true);

    private static Primitive Binary(Func<double, double, double> run) =>
        Primitive.Of((left, right) => Datum.OfFloat(run(left.Float, right.Float)), folds: true);

    private static Datum Scientific(Datum mantissa, bool isNegative, Datum exponent) => Datum.OfFloat(
        mantissa.IsSmall && exponent.Index == 0
            ? mantissa.Number
            : double.Parse($"{mantissa.Integer}e{(isNegative ? "-" : "")}{exponent.Index}", CultureInfo.InvariantCulture));

    private static string Show(double number) => number switch
    {
        double.NaN => "NaN",
        double.PositiveInfinity => "inf",
        double.NegativeInfinity => "-inf",
        _ => number.ToString("F6", CultureInfo.InvariantCulture),
    };
}
