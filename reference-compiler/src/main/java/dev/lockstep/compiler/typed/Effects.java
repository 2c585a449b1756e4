package dev.lockstep.compiler.typed;

/** Whether an expression holds a call or an assignment. */
public final class Effects implements Expression.Visitor<Boolean> {
  private Effects() {}

  public static boolean in(Expression expression) {
    return expression.accept(new Effects());
  }

  @Override
  public Boolean constant(Expression.Constant constant) {
    return false;
  }

  @Override
  public Boolean text(Expression.Text text) {
    return false;
  }

  @Override
  public Boolean name(Expression.Name name) {
    return false;
  }

  @Override
  public Boolean element(Expression.Element element) {
    return element.subscript().accept(this);
  }

  @Override
  public Boolean assign(Expression.Assign assign) {
    return true;
  }

  @Override
  public Boolean unary(Expression.Unary unary) {
    return unary.operand().accept(this);
  }

  @Override
  public Boolean binary(Expression.Binary binary) {
    return binary.left().accept(this) || binary.right().accept(this);
  }

  @Override
  public Boolean logical(Expression.Logical logical) {
    return logical.left().accept(this) || logical.right().accept(this);
  }

  @Override
  public Boolean convert(Expression.Convert convert) {
    return convert.operand().accept(this);
  }

  @Override
  public Boolean call(Expression.Call call) {
    return true;
  }
}
