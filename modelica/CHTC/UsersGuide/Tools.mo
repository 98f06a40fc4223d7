within CHTC.UsersGuide;
class Tools "Tools that this library has been run in"
  extends CHTC.Icons.Information;
  annotation (Documentation(info="<html>
<p>The library keeps to Modelica 3.6. Every model is flattened, and every example simulated, in rumoca 0.10.2, and every
file is parsed by pymoca.</p>
<p>JModelica.org's compiler has checked every model, and its FMUs of every example have been simulated. For
CHTC_Buildings that was with Buildings 7.0.2, and with 13.0.0 after removing the keywords <code>pure</code> and
<code>impure</code>, which that compiler predates.</p>
<p>Neither package has been run in Dymola or OpenModelica.</p>
</html>"));
end Tools;
