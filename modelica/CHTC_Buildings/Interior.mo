within CHTC_Buildings;
model Interior "Takes the place of Buildings.HeatTransfer.Convection.Interior"
  extends CHTC_Buildings.BaseClasses.Film(h_is_fixed=conMod == Buildings.HeatTransfer.Types.InteriorConvection.Fixed);
  extends CHTC.Blocks.BaseClasses.InteriorOptions(
    correlation=CHTC.Types.Interior.walton, width=sqrt(A), height=sqrt(A), smooth=true);
  parameter CHTC.Units.Area A "Area";
  parameter Buildings.HeatTransfer.Types.InteriorConvection conMod =
    Buildings.HeatTransfer.Types.InteriorConvection.Fixed "Fixed for hFixed, else the correlation"
    annotation (Evaluate=true);
  constant Boolean homotopyInitialization = true "Has no effect; models written for Buildings may set it";
  Real covered = film.covered "1 if the correlation's source covers the inputs, else 0";
protected
  CHTC.Components.InteriorConvection film(
    correlation=if h_is_fixed then CHTC.Types.Interior.constant_h else correlation, h_constant=hFixed,
    area=A, width=width, height=height, tilt=CHTC.Utilities.tiltFromBuildings(til), smooth=smooth) "Convection"
    annotation (Placement(transformation(extent={{-20,-20},{20,20}})));
initial equation
  assert(not h_is_fixed or correlation == CHTC.Types.Interior.walton,
    getInstanceName() + ": conMod is Fixed, so the correlation is not used", AssertionLevel.warning);
equation
  h = film.h;
  q_flow = film.q_conv;
  connect(solid, film.solid)
    annotation (Line(points={{-100,0},{-20,0}}, color={191,0,0}));
  connect(film.fluid, fluid)
    annotation (Line(points={{20,0},{100,0}}, color={191,0,0}));
  annotation (
    defaultComponentName="con",
    Icon(graphics={
      Text(extent={{-90,80},{90,45}}, textString="indoors", textColor={255,127,0})}),
    Documentation(info="<html>
<p>Change the class of a <code>Buildings.HeatTransfer.Convection.Interior</code> to this one. Its parameters and connectors stay
the same, and so do <code>Q_flow</code>, <code>q_flow</code> and <code>dT</code>. As there, <code>til</code> is &pi; for a floor and 0
for a ceiling.</p>
<p><code>conMod</code> is <code>Fixed</code> by default, as in Buildings. Set it to <code>Temperature</code> to use
<code>correlation</code>. The default, <a href=\"modelica://CHTC.Functions.walton\">walton</a>, is Buildings' own model for walls, floors and ceilings. The
surface is a square unless you give <code>width</code> and <code>height</code>.</p>
</html>"));
end Interior;
