within CHTC_Buildings;
package BaseClasses "Parts that the models share"
  extends CHTC.Icons.Package;
  annotation (Documentation(info="<html>
<p>They may change between releases.</p>
</html>"));
end BaseClasses;
