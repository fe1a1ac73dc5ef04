<?xml version="1.0"?>
<!--
  Robotiq 2F-85, with two sliding fingers in place of its linkages. The joint "gripper" is the travel
  of each finger [m], from 0 (open by 0.085) to 0.0425 (closed). The pads stay at the mean of the
  heights that they have in the ROS package robotiq_2f_85_gripper_visualization. Masses are estimates.
-->
<robot name="robotiq85">
  <link name="palm">
    <inertial>
      <origin xyz="0 0 0.045"/><mass value="0.7"/>
      <inertia ixx="0.000719" ixy="0" ixz="0" iyy="0.000719" iyz="0" izz="0.000492"/>
    </inertial>
    <collision>
      <origin xyz="0 0 0.03"/><geometry><cylinder radius="0.0375" length="0.06"/></geometry>
    </collision>
    <collision>
      <origin xyz="0 0 0.075"/><geometry><box size="0.035 0.125 0.03"/></geometry>
    </collision>
  </link>

  <joint name="gripper" type="prismatic">
    <parent link="palm"/><child link="left_finger"/>
    <origin xyz="0 0.0425 0.137"/><axis xyz="0 -1 0"/>
    <limit lower="0" upper="0.0425" velocity="0.075" effort="235"/>
  </joint>
  <link name="left_finger">
    <inertial>
      <origin xyz="0 0.006 -0.01375"/><mass value="0.1"/>
      <inertia ixx="3.64e-05" ixy="0" ixz="0" iyy="3.92e-05" iyz="0" izz="5.23e-06"/>
    </inertial>
    <collision>
      <origin xyz="0 0.006 -0.01375"/><geometry><box size="0.022 0.012 0.065"/></geometry>
    </collision>
  </link>

  <joint name="gripper_mirror" type="prismatic">
    <parent link="palm"/><child link="right_finger"/>
    <origin xyz="0 -0.0425 0.137"/><axis xyz="0 1 0"/>
    <limit lower="0" upper="0.0425" velocity="0.075" effort="235"/>
    <mimic joint="gripper"/>
  </joint>
  <link name="right_finger">
    <inertial>
      <origin xyz="0 -0.006 -0.01375"/><mass value="0.1"/>
      <inertia ixx="3.64e-05" ixy="0" ixz="0" iyy="3.92e-05" iyz="0" izz="5.23e-06"/>
    </inertial>
    <collision>
      <origin xyz="0 -0.006 -0.01375"/><geometry><box size="0.022 0.012 0.065"/></geometry>
    </collision>
  </link>

  <joint name="tool_mount" type="fixed">
    <parent link="palm"/><child link="tool"/>
    <origin xyz="0 0 0.137"/>
  </joint>
  <link name="tool"/>
</robot>
