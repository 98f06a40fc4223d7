within CHTC.Functions;
// Generated from the Python catalogue by `make generate`. Do not edit.
package HeatFlux "The convective heat flux, with a derivative"
  extends CHTC.Icons.Package;
  annotation (Documentation(info="<html>
<p>Each returns h (T_surface &minus; T_air) in W/m&sup2;. It is always smooth: its slope in the wind and in both temperatures is continuous. After those four it takes the parameters that it uses, which must be constant for its derivative to apply. <a href=\"modelica://CHTC.UsersGuide.Conventions\">Conventions</a> says where it departs from the published formula.</p>
</html>"));
end HeatFlux;
